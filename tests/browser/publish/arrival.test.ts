// Each kind of note, through the real driver, judged by what the stand-in stored.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { sha256Of } from '../../../src/media/facts/sha256.ts';
import { beijingDate, DAY } from '../../../src/system/time.ts';
import { makeVideo } from '../../support/media.ts';
import { personalPayload, writeNote } from '../../support/notes.ts';
import { sharedBrowser } from './fresh-account.ts';

const freshAccount = sharedBrowser();
const hashesOf = (session, files) =>
  files.map((file) => sha256Of(readFileSync(session.path(file))));
const pictures = (...seeds) => seeds.map((seed) => `picture-${seed}.jpg`);
const pick = (note, wanted) =>
  Object.fromEntries(Object.keys(wanted).map((key) => [key, note[key]]));

function assertOnlyNote({ notes }, wanted) {
  assert.deepEqual(
    notes.map((note) => pick(note, wanted)),
    [wanted],
  );
}

const AWKWARD_LINES = [
  '--json',
  '- 不是列表',
  '1.',
  '',
  '**不是粗体**',
  '---',
  '```',
  '周末去哪 #旅行 #美食',
  `两个  空格 "$(touch pwned)" \`id\` 'x' <script>alert(1)</script> 👨‍👩‍👧`,
];
const ORDINARY_LINES = personalPayload().post.body.split('\n');
const TOPICS = ['AI研究', '人工智能', '数学', '科研工具', '求职成长'];

describe('a note arrives as written', () => {
  it('nine pictures, awkward text, five topics and every setting; pressed once', async () => {
    const { session, record, agent, post } = await freshAccount({
      faults: ['tab-popover', 'slow-picker', 'near-match-first', 'extra-blank-lines'],
      post: {
        title: '-a "$(id)" `b` <i>图书馆😀',
        body: `${AWKWARD_LINES.join('\n')}\r\n${ORDINARY_LINES.join('\\n')}`,
        media: pictures(1, 2, 3, 4, 5, 6, 7, 8, 9),
        tags: TOPICS,
        real_topics: TOPICS.slice(0, 3),
        ai_generated: true,
        original: true,
        collection: '读书清单',
        location: '人民公园',
      },
    });
    const begun = await agent.begin('note.json');
    const plainHashtags = begun.findings.filter(({ id }) => id === 'plain_text_only');
    assert.deepEqual(
      plainHashtags.map(({ quote }) => quote),
      ['#旅行', '#美食'],
    );
    await agent.fill();

    const early = await agent.ask('press');
    assert.deepEqual([early.code, early.missing_checks], [2, ['out_of_order']]);
    assert.deepEqual([record.presses, record.publishRequests], [['publish'], []]);

    const answer = await agent.finish();
    assert.deepEqual([answer.code, answer.stage], [0, 'published']);
    assert.ok(answer.result_url.endsWith(`/${record.notes[0].id}`));
    assertOnlyNote(record, {
      title: post.title,
      paragraphs: [...AWKWARD_LINES, ...ORDINARY_LINES],
      topics: TOPICS,
      media: hashesOf(session, post.media),
      visibility: 'public',
      scheduleAt: null,
      declaration: '笔记含AI合成内容',
      original: true,
      collection: '读书清单',
      location: '人民公园',
    });
    assert.deepEqual([record.decoyClicks, record.createdTopics], [[], []]);
    assert.equal((await session.cli(['account', 'status', '--json'])).json.posts_last_24h, 1);
  });

  it('a video with a cover, by the old plain button, and it stays in review', async () => {
    const { session, record, agent } = await freshAccount({
      faults: ['plain-button', 'slow-review'],
      post: { media: ['我的 视频.mp4'], cover: 'picture-2.jpg', sponsored: true },
    });
    session.write('我的 视频.mp4', await makeVideo());
    const answer = await agent.publish('note.json');
    assert.deepEqual([answer.ok, answer.stage], [true, 'in_review']);
    const [video, cover] = hashesOf(session, ['我的 视频.mp4', 'picture-2.jpg']);
    assertOnlyNote(record, {
      kind: 'video',
      media: [video],
      cover,
      declaration: '内容包含营销广告',
    });

    session.standIn.review(record.notes[0].id, 'rejected');
    assert.equal((await agent.ask('find-note')).stage, 'rejected');
    const advised = await agent.ask('rejection-advice');
    assert.deepEqual([advised.code, advised.stage], [2, 'rejected']);
    assert.match(advised.error_message, /引导至站外交易/);
  });

  it('a scheduled private note', async () => {
    const day = beijingDate(Date.now() + DAY);
    const { record, agent } = await freshAccount({
      post: { schedule_at: `${day}T19:00:00+08:00`, visibility: 'private' },
    });
    const answer = await agent.publish('note.json');
    assert.deepEqual([answer.ok, answer.stage], [true, 'scheduled']);
    assertOnlyNote(record, { scheduleAt: `${day} 19:00`, visibility: 'private' });
  });

  it('a note that the site stored wrongly is mended by an update, with new pictures', async () => {
    const { session, record, agent } = await freshAccount({
      faults: ['stores-wrong-text'],
      post: { media: pictures(1, 2) },
    });
    const wrong = await agent.publish('note.json');
    assert.deepEqual(
      [wrong.ok, wrong.stage, wrong.missing_checks],
      [false, 'mismatch', ['form_body']],
    );
    assert.match(wrong.next, new RegExp(`--update ${record.notes[0].id}`));

    const post = { title: '下班后的图书馆自习心得', media: pictures(3, 1, 4) };
    await writeNote(session, personalPayload({ post }));
    const mended = await agent.publish('note.json', `--update ${wrong.note_id}`);
    assert.deepEqual([mended.stage, mended.note_id], ['published', wrong.note_id]);
    assertOnlyNote(record, {
      title: post.title,
      paragraphs: ORDINARY_LINES,
      topics: ['图书馆', '自习室', '城市生活'],
      media: hashesOf(session, post.media),
    });
  });
});
