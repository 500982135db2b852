import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { skillPath } from '../../src/system/paths.ts';
import { SAVED_AS } from '../support/encodings.ts';
import { NEEDS_SHARED, sharedPath } from '../support/shared-data.ts';
import { workspace } from '../support/workspace.ts';

const CLEAN = JSON.stringify({ id: 'a', body: '很治愈' });
const LINKED = JSON.stringify({ id: 7, title: '详见bit.ly/x1', body: '' });

const answers = ({ stdout }) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

function scan(content, ...flags) {
  const space = workspace();
  return space.cli(['scan', space.write('notes.jsonl', content), ...flags]);
}

test('each line gets its verdict, with no regard to length or source', async () => {
  const result = await scan(
    SAVED_AS['UTF-16 LE'](`${CLEAN}\n\n${LINKED}\n{"body": "好"}`),
    '--json',
  );
  const [clean, linked, nameless] = answers(result);
  assert.deepEqual(clean, { id: 'a', decision: 'pass', risk_score: 0, findings: [] });
  const [{ field, quote }] = linked.findings;
  assert.deepEqual([linked.id, linked.decision, field, quote], [7, 'block', 'title', 'bit.ly/x1']);
  assert.deepEqual([nameless.id, result.code], [4, 2]);
});

test('a bad line is reported by its number, and the rest go on', async () => {
  const lines = ['{"id": 1,', '{"id": 2, "text": "x"}', '[]', `"${'x'.repeat(2 ** 20)}"`, CLEAN];
  const result = await scan(lines.join('\n'), '--json');
  assert.deepEqual(
    answers(result).map(({ line, error, decision }) => decision ?? `${line} ${error.code}`),
    ['1 LINE_NOT_JSON', '2 SHAPE_WRONG', '3 SHAPE_WRONG', '4 LINE_TOO_LONG', 'pass'],
  );
  assert.match(result.stderr, /Line 2 was not checked\. .*body is missing/);
  assert.equal(result.code, 1);
});

test('a person sees only the flagged notes, then the count', async () => {
  const { stdout } = await scan(`${CLEAN}\n${LINKED}\n`);
  assert.match(stdout, /^✗ 7 {2}block \(line 2\)\n {2}✗ title {2}详见»bit\.ly\/x1«\n/);
  assert.match(stdout, /2 notes: 1 pass, 0 to review, 1 blocked\.\nNext: /);
});

test('an empty file is not a pass', async () => {
  const { code, json } = await scan('\n', '--json');
  assert.deepEqual([code, json.error.code], [1, 'FILE_EMPTY']);
});

function scanPipe() {
  const { folder: cwd, env } = workspace();
  const child = spawn(
    process.execPath,
    [skillPath('bin', 'xhs-skill.mjs'), 'scan', '-', '--json'],
    { cwd, env },
  );
  child.stdin.on('error', () => undefined).write(`${CLEAN}\n`);
  return child;
}

test('an answer comes before the input ends', async () => {
  const child = scanPipe();
  const [first] = await once(child.stdout, 'data');
  assert.equal(JSON.parse(first).id, 'a');
  child.stdin.end();
  assert.deepEqual(await once(child, 'exit'), [0, null]);
});

test('when the reader leaves, it stops without a word', async () => {
  const child = scanPipe();
  await once(child.stdout, 'data');
  child.stdout.destroy();
  const feeding = setInterval(() => child.stdin.write(`${CLEAN}\n`), 20);
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  clearInterval(feeding);
  assert.deepEqual([stderr, code], ['', 1]);
});

test('all 1,388 real notes are answered', NEEDS_SHARED, async () => {
  const file = sharedPath('data', 'review', 'ordinary-notes.jsonl');
  const result = await workspace().cli(['scan', file, '--json']);
  assert.equal(answers(result).filter(({ decision }) => decision).length, 1388);
});
