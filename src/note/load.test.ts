import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { SAVED_AS } from '../../tests/support/encodings.ts';
import { newsPayload } from '../../tests/support/notes.ts';
import { workspace } from '../../tests/support/workspace.ts';
import { asciiJson } from '../system/shell.ts';
import { loadNote } from './load.ts';
import { jsonLocator } from './locate-in-json.ts';
import { noteFromPayload } from './payload.ts';

const space = workspace();
const load = (name, content) => loadNote(space.write(name, content));

test('a payload reads the same however it was saved', async () => {
  const text = JSON.stringify(newsPayload(), null, 2);
  const { locate, ...expected } = await load('note.json', text);
  for (const [how, save] of Object.entries(SAVED_AS)) {
    const { locate: locateSaved, ...note } = await load('note.json', save(text));
    assert.deepEqual(note, expected, how);
    assert.deepEqual(locateSaved('post.body', 5), locate('post.body', 5), how);
  }
});

test('the content tells Markdown from JSON, whatever the name', async () => {
  assert.equal((await load('note.md.txt', '---\ntitle: 标题\n---\n正文')).title, '标题');
  assert.equal((await load('note', '---\ntitle: 标题\n---\n正文')).body, '正文');
  assert.equal((await load('note.txt', { post: { title: '标题' } })).title, '标题');
});

test('broken JSON names its line, and a file over 1 MB is refused', async () => {
  await assert.rejects(load('note.json', '{\n"post": {\n"title": "a"\n"body": ""}}'), /line 4/);
  await assert.rejects(load('note.json', { topic: 'x'.repeat(2 ** 20) }), /limit of 1 MB/);
  await assert.rejects(load('note.md', ''), { code: 'FILE_EMPTY' });
});

test('a tag is found behind its #, and a missing field nowhere', () => {
  const locate = jsonLocator('{"post": {\n  "tags": ["#一", "#二"]}}');
  assert.deepEqual(locate('post.tags[1]', 0), { line: 2, column: 20 });
  assert.deepEqual(locate('post.tags', 0), { line: 2, column: 11 });
  assert.equal(locate('source.url', 0), undefined);
});

test('an offset in the body leads to its character in the file, through every escape', () => {
  const pieces = fc.array(
    fc.constantFrom('字', '😀', ' ', '"', '\n', '\r\n', '\\n', '\\', '\t', 'n'),
  );
  const property = fc.property(pieces, fc.boolean(), (before, isAscii) => {
    const payload = { post: { body: `${before.join('')}@${before.join('')}` } };
    const json = isAscii ? asciiJson(payload) : JSON.stringify(payload);
    const { column } = jsonLocator(json)('post.body', noteFromPayload(payload).body.indexOf('@'));
    return [...json][column - 1] === '@';
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});
