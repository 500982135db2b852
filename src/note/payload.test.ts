import assert from 'node:assert/strict';
import { test } from 'node:test';
import { workspace } from '../../tests/support/workspace.ts';
import { noteFromPayload } from './payload.ts';
import { topicsOf } from './topics.ts';

const withPost = (post) => noteFromPayload({ post });

test('missing and null fields load as empty, for the gate to report', () => {
  for (const payload of [{}, { topic: null, source: null, post: { title: null, tags: null } }]) {
    const note = noteFromPayload(payload);
    assert.deepEqual([note.topic, note.title, note.source.url, note.tags], ['', '', '', []]);
    assert.equal(note.visibility, 'public');
  }
});

test('a tag may be a number, and a blank path is no file', () => {
  const note = withPost({ tags: [2026], media: [' '] });
  assert.deepEqual([note.tags, note.media], [['2026'], []]);
});

test('a field of the wrong type is named', () => {
  assert.throws(() => withPost({ tags: '#咖啡 #旅行' }), /post\.tags must be a list/);
  assert.throws(() => noteFromPayload([]), /must be an object/);
  assert.throws(() => noteFromPayload({ mode: 'hto' }), /Did you mean "hot"/);
});

test('every way of writing a line break gives the same body', () => {
  assert.equal(withPost({ body: ' 一\\n二\r\n三\\r\\n四\r五\n' }).body, '一\n二\n三\n四\n五');
});

test('topics are real_topics, then tags, once each, and ten at most', () => {
  const note = withPost({ real_topics: ['#Vlog', '＃咖啡'], tags: ['vlog', '#旅行[话题]#', ' '] });
  assert.deepEqual(topicsOf(note), ['Vlog', '咖啡', '旅行']);
  assert.equal(topicsOf(withPost({ tags: [...'abcdefghijkl'] })).length, 10);
});

test("the site's own names for visibility are understood", () => {
  assert.equal(withPost({ visibility: '仅自己可见' }).visibility, 'private');
  assert.equal(withPost({ visibility: '仅互关好友可见' }).visibility, 'friends');
  assert.throws(() => withPost({ visibility: 'privat' }), /Did you mean "private"/);
});

test('a slip for a setting is refused with the right spelling', () => {
  const slips = [
    [{ post: { visiblity: 'private' } }, 'post.visibility'],
    [{ post: { ai_generate: true } }, 'post.ai_generated'],
    [{ post: { aiGenerated: 'yes' } }, 'post.ai_generated'],
    [{ post: { schedule: '2026-03-02 19:30' } }, 'post.schedule_at'],
    [{ post: { Sponsored: true } }, 'post.sponsored'],
    [{ visibility: 'private', post: {} }, 'post.visibility'],
    [{ mod: 'personal' }, 'mode'],
  ];
  for (const [payload, meant] of slips) {
    assert.throws(() => noteFromPayload(payload), new RegExp(`Did you mean ${meant}\\?`));
  }
});

test("keys of the owner's load, and are remembered as ignored", () => {
  const post = { author: '小林', origin: '上海', color: 'red' };
  const note = noteFromPayload({ $schema: 'x', model: 'X100', source: { data: 1 }, post });
  const expected = ['model', 'source.data', 'post.author', 'post.origin', 'post.color'];
  assert.deepEqual(note.ignoredKeys, expected);
});

test('media are looked up from the working folder, then beside the note', () => {
  const space = workspace();
  const [here, beside] = [space.write('both.jpg', 'x'), space.write('notes/only.jpg', 'x')];
  space.write('notes/both.jpg', 'x');
  const before = process.cwd();
  process.chdir(space.folder);
  const note = noteFromPayload({ post: { media: ['both.jpg', 'only.jpg'] } }, 'notes/note.json');
  process.chdir(before);
  assert.deepEqual(
    note.media.map(({ path }) => path),
    [here, beside],
  );
});
