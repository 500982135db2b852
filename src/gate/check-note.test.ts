import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makePicture } from '../../tests/support/media.ts';
import { newsPayload, notePicture, personalPayload, writeNote } from '../../tests/support/notes.ts';
import { workspace } from '../../tests/support/workspace.ts';
import { loadNote } from '../note/load.ts';
import { checkNote } from './check-note.ts';

const space = workspace();
process.env.XHS_HOME = space.env.XHS_HOME;
const now = Date.now();
const { body } = newsPayload().post;

async function check(payload, options, name) {
  const note = await loadNote(await writeNote(space, payload, name));
  const tagRegistry = space.path('data/tag_registry.json');
  return checkNote(note, { now, tagRegistry, aiProvider: 'none', ...options });
}

const idsOf = (list) => list.map(({ id }) => id);

test('a first-hand note passes in personal mode, with the source checks listed as skipped', async () => {
  const { ok, findings, skipped } = await check(personalPayload());
  assert.deepEqual([ok, findings], [true, []]);
  for (const id of ['has_source', 'source_key_facts_ok', 'source_traceability_weak']) {
    assert.ok(idsOf(skipped).includes(id), id);
  }
});

test('in normal mode it is told once that it has no source', async () => {
  const { findings, missing } = await check(personalPayload(), { mode: 'normal' });
  assert.deepEqual(idsOf(findings), ['has_source', 'anti_ai_concrete_signals']);
  assert.match(findings[0].fix.en, /set mode to personal/);
  assert.ok(missing.includes('source_key_facts_ok'));
});

test('one mistake that both gates see is one finding', async () => {
  const { findings, missing, hardBlocked } = await check(
    newsPayload({ post: { body: `${body}见bit.ly/x1` } }),
  );
  assert.deepEqual(idsOf(findings), ['no_links_in_content']);
  assert.deepEqual([missing, hardBlocked], [['no_links_in_content', 'review_pass'], true]);
});

test('a tag in Markdown is blamed once, though it serves as a real topic too', async () => {
  const front =
    'mode: personal\ntitle: 图书馆开到晚上十点了\ntags: [图书馆, 自习室, 没有的]\nmedia: [picture-1.jpg]';
  const { findings } = await check(`---\n${front}\n---\n${body}`, {}, 'note.md');
  assert.deepEqual(
    findings.map(({ id, line, column }) => [id, line, column]),
    [['tags_from_registry', 4, 18]],
  );
});

test('a QR code in a picture is left to a person, unless the form is at fault too', async () => {
  space.write('qr.jpg', await makePicture({ width: 600, height: 800, qr: { text: 'hello' } }));
  assert.equal((await check(newsPayload({ post: { media: ['qr.jpg'] } }))).decision, 'review');
  assert.equal(
    (await check(newsPayload({ post: { media: ['qr.jpg'], title: '短' } }))).decision,
    'block',
  );
});

test('the hash changes with everything that a person approves', async () => {
  const posts = [
    {},
    { title: '图书馆开到晚上十点啦' },
    { body: `${body}。` },
    { tags: ['阅读', '咖啡', '旅行'] },
    { media: ['picture-2.jpg'] },
    { media: ['picture-1.jpg', 'picture-2.jpg'] },
    { media: ['picture-2.jpg', 'picture-1.jpg'] },
    { cover: 'picture-2.jpg' },
    { visibility: 'private' },
    { schedule_at: '2030-01-01 10:00' },
    { ai_generated: true },
    { ai_generated: undefined },
    { sponsored: true },
    { original: true },
    { collection: '读书' },
    { location: '读书' },
  ];
  const changes = [
    ...posts.map((post) => ({ post })),
    { mode: 'hot' },
    { source: { url: 'https://example.com/b' } },
  ];
  const hashes = new Set();
  for (const change of changes) hashes.add((await check(newsPayload({ now, ...change }))).hash);
  assert.equal(hashes.size, changes.length);
});

test("the hash follows a picture's content, not its name or the time", async () => {
  const { hash } = await check(newsPayload({ now }));
  const renamed = newsPayload({ now, post: { media: ['copy.jpg'] } });
  space.write('copy.jpg', await notePicture(1));
  assert.equal((await check(renamed, { now: now + 5000 }, 'moved.json')).hash, hash);
  space.write('copy.jpg', await notePicture(2));
  assert.notEqual((await check(renamed)).hash, hash);
});

test('a hostile note gets a verdict and a bounded list of findings', async () => {
  const junk = ['{{a', '/n ', '#话 ', '![', 'a.', '最后', '1', ' '].map((piece) =>
    piece.repeat(5000),
  );
  const tags = Array.from({ length: 5000 }, (_, index) => `话题${index}`);
  const { decision, findings } = await check(
    newsPayload({ post: { body: junk.join('我'), title: junk[6], tags } }),
  );
  assert.equal(decision, 'block');
  assert.ok(findings.length < 200);
});
