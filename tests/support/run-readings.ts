// What the driver would have written during a publication, for tests that open no browser.
import { fingerprintOf } from '../../src/site/fingerprint.ts';
import { builtInMap } from '../../src/site/map.ts';
import { mergeOverrides } from '../../src/site/merge.ts';
import { pageUrl } from '../../src/site/url.ts';
import { beijingIso } from '../../src/system/time.ts';
import { NICKNAME } from './publication.ts';

function reading(reader, url, values, fields) {
  const page = { http_status: 200, failed_requests: [], stop: null, timed_out: false, toasts: [] };
  return {
    format: 'xhs_reading',
    version: 1,
    reader,
    fingerprint: fingerprintOf(mergeOverrides(builtInMap(), []), reader),
    url,
    taken_at: new Date().toISOString(),
    account: NICKNAME,
    ...{ ...page, values, found: {}, missing: [], targets: {} },
    ...fields,
  };
}

/** Each card is `{id, title, at}`, and may add a reader's own fields. */
export function notesReading(cards = [], fields = {}) {
  const plain = { status: null, scheduled_at: null, visibility: null, reason: null };
  const values = {
    total: cards.length,
    tab: '全部',
    advice: null,
    cards: cards.map(({ at, ...card }) => ({ ...plain, time: beijingIso(at), ...card })),
  };
  return reading('notes', pageUrl('notes'), values, fields);
}

/** A form that holds a payload's `post`. With `note_id` among the values it is that note's edit page. */
export function formReading(post, values = {}, fields = {}) {
  const url = values.note_id ? pageUrl('update', { id: values.note_id }) : pageUrl('publish');
  const filled = {
    title: post.title,
    paragraphs: post.body.split('\n'),
    topics: post.tags.map((tag) => ({ name: tag.replace('#', ''), id: 'topic' })),
    images: post.media.length,
    visibility: '公开可见',
    declarations: [],
    button_text: '发布',
    uploads_pending: 0,
    uploads_failed: 0,
  };
  const unset = ['note_id', 'video_name', 'cover', 'schedule_at', 'collection', 'location'];
  const off = [
    'video_uploading',
    'video_ready',
    'cover_custom',
    'scheduled',
    'original',
    'title_too_long',
    'body_too_long',
    'button_disabled',
    'guide_open',
  ];
  const rest = Object.fromEntries([
    ...unset.map((key) => [key, null]),
    ...off.map((key) => [key, false]),
  ]);
  return reading('form', url, { ...rest, ...filled, ...values }, fields);
}

export function latchProof(runId) {
  return [{ success: true, result: { result: { latch_holds_for: runId, at: Date.now() } } }];
}
