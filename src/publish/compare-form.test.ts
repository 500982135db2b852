import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { formOf, frozenNote, START } from '../../tests/support/publication.ts';
import { HOUR } from '../system/time.ts';
import { compareForm } from './compare-form.ts';

const NOTE = frozenNote(0, {
  body: '第一段\n\n第二段  有空格',
  schedule_at: START + 2 * HOUR,
  visibility: 'private',
  collection: '读书清单',
  location: '人民公园',
  ai_generated: true,
  original: true,
});
const uploads = (fields) => ({
  uploads: { images: 1, videos: 0, pending: 0, failed: 0, ...fields },
});
const idsFor = (note, fields) => compareForm(note, formOf(note, fields)).map(({ id }) => id);

const DIFFERENCES = [
  ['form_title', { title: NOTE.title.slice(0, -1) }],
  ['form_body', { paragraphs: ['第一段', '第二段  有空格'] }],
  ['form_body', { paragraphs: ['第一段', '', '第二段 有空格'] }],
  ['form_body', { paragraphs: [...NOTE.body.split('\n'), '#生活'] }],
  ['form_topics', { topics: ['生活', '日常'] }],
  ['form_topics', { topics: ['生活', '日常', '记录生活'] }],
  ['form_topics', { topics: [...NOTE.topics, '生活'] }],
  ['form_uploading', uploads({ images: 0, pending: 1 })],
  ['form_media', uploads({ images: 2 })],
  ['form_media', uploads({ failed: 1 })],
  ['form_visibility', { visibility: 'public' }],
  ['form_visibility', { visibility: null }],
  ['form_schedule_at', { scheduleAt: false }],
  ['form_schedule_at', { scheduleAt: START + HOUR }],
  ['form_schedule_at', { scheduleAt: null }],
  ['form_collection', { collection: undefined }],
  ['form_location', { location: '人民公园地铁站' }],
  ['form_ai_generated', { declaresAi: false }],
  ['form_sponsored', { declaresSponsored: true }],
  ['form_original', { original: false }],
  ['form_original', { original: null }],
  ['form_button', { button: null }],
  ['form_button', { button: 'disabled' }],
];

describe('compareForm', () => {
  for (const [id, fields] of DIFFERENCES) {
    it(`finds ${id} in ${JSON.stringify(fields)}`, () =>
      assert.deepEqual(idsFor(NOTE, fields), [id]));
  }

  it('passes no-break spaces, the empty topic line and topics picked in another order', () => {
    const paragraphs = ['第一段', '', '第二段 \u00A0有空格', '\u00A0'];
    assert.deepEqual(idsFor(NOTE, { paragraphs, topics: NOTE.topics.toReversed() }), []);
  });

  it('wants the cover of a video', () => {
    const video = frozenNote(0, { kind: 'video', cover: { path: '/cover.jpg', sha256: 'cover' } });
    assert.deepEqual(idsFor(video, {}), []);
    assert.deepEqual(idsFor(video, { hasOwnCover: false }), ['form_cover']);
  });

  it('wants the AI label where the one declaration cannot also say "advert"', () => {
    const both = frozenNote(0, { ai_generated: true, sponsored: true });
    assert.deepEqual(idsFor(both, {}), []);
    assert.deepEqual(idsFor(both, { declaresAi: false, declaresSponsored: true }), [
      'form_ai_generated',
    ]);
  });
});
