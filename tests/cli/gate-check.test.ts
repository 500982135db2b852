import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { FORM_CHECKS } from '../../src/gate/form/all-checks.ts';
import { skillPath } from '../../src/system/paths.ts';
import { newsPayload, writeNote } from '../support/notes.ts';
import { runProcess, workspace } from '../support/workspace.ts';

const { body } = newsPayload().post;

async function spaceWith(post) {
  const space = workspace();
  await writeNote(space, newsPayload({ post }));
  return space;
}

test('a note that passes names the next command, with the flags that it needs too', async () => {
  const space = await spaceWith();
  const { code, stdout } = await space.cli([
    'check',
    'note.json',
    '--mode',
    'personal',
    '--account',
    'shop',
  ]);
  assert.equal(code, 0);
  assert.match(stdout, /^✓ note\.json {2}passes\n {2}- Skipped: The source is not checked/);
  assert.match(
    stdout,
    /Next: xhs-skill publish begin note\.json --mode personal --account shop\n$/,
  );
});

test('a person sees the words marked, the cause and the fix, in aligned lines', async () => {
  const space = await spaceWith({
    body: `${body}\n座位图在bit.ly/x1，自取。`,
    tags: ['图书馆', '自习室', '手冲咖啡豆'],
  });
  const { code, stdout } = await space.cli(['check', 'note.json']);
  assert.equal(code, 2);
  assert.deepEqual(stdout.split('\n').slice(0, 8), [
    '✗ note.json  cannot go out: 2 to mend',
    '',
    '  ✗ body    15:119  座位图在»bit.ly/x1«，自取。',
    '                    A note may hold no link or domain.',
    '                    → Remove it. To credit a source, give its name.',
    '  ✗ tags[2] 19:8    »手冲咖啡豆«',
    '                    This topic is not in the pool.',
    '                    → Use a real one like it: #手冲咖啡 #咖啡',
  ]);
});

test("colour is for a terminal, and a note's own escapes never reach one", async () => {
  const space = await spaceWith({ body: `${body}\u001B[8m见bit.ly/x1` });
  const { stdout } = await space.cli(['check', 'note.json'], { env: { FORCE_COLOR: '1' } });
  assert.ok(stdout.includes('\u001B[1;31m»bit.ly/x1«\u001B[0m'));
  assert.ok(!stdout.includes('\u001B[8m'));
});

test('the JSON has a field, a quote and a fix for each finding', async () => {
  const space = await spaceWith({ title: '字'.repeat(21) });
  const { code, json } = await space.cli(['check', 'note.json', '--json', '--lang', 'zh']);
  assert.deepEqual([code, json.task, json.ok, json.decision], [2, 'xhs_check', false, 'block']);
  const [{ message, fix, ...place }] = json.findings;
  const expected = {
    id: 'title_ok',
    severity: 'error',
    field: 'post.title',
    quote: '字',
    offset: 20,
    line: 14,
    column: 35,
  };
  assert.deepEqual(place, expected);
  assert.match(message + fix, /21 字.*删掉 1 个字/);
});

test('each of several notes gets its verdict, and one that cannot be read is exit 1', async () => {
  const space = await spaceWith();
  await writeNote(space, newsPayload({ post: { title: '短' } }), 'short.json');
  const { code, json } = await space.cli([
    'check',
    'gone.json',
    'note.json',
    'short.json',
    '--json',
  ]);
  assert.deepEqual([code, json.ok, json.decision], [1, false, 'block']);
  assert.deepEqual(
    json.notes.map(({ decision, error }) => decision ?? error.code),
    ['FILE_NOT_FOUND', 'pass', 'block'],
  );
  assert.deepEqual(
    json.findings.map(({ file, id }) => [file, id]),
    [['short.json', 'title_ok']],
  );
});

test("a note marked review gets a ticket, and a person's approval holds until it is edited", async () => {
  const space = await spaceWith();
  space.write('home/config/review_policy.json', { text: { high_risk_patterns: ['热水'] } });
  const check = (...flags) => space.cli(['check', 'note.json', ...flags]);
  const { code, json } = await check('--json');
  assert.deepEqual([code, json.decision, json.ticket.state], [2, 'review', 'waiting']);

  await space.cli(['queue', 'approve', json.ticket.id, '--reason', 'only about tea']);
  const approved = await check();
  assert.equal(approved.code, 0);
  assert.match(approved.stdout, /approved by a person \(\w+\): only about tea\n\n {2}! body/);

  await writeNote(space, newsPayload({ post: { body: `${body}。` } }));
  const edited = await check();
  assert.equal(edited.code, 2);
  assert.match(edited.stdout, /needs a person's review[^]*xhs-skill queue approve \w+ --reason/);
});

test("a pack's finding names its pack, and no policy of the user's lifts it", async () => {
  const space = await spaceWith();
  space.write('pack/xhs-pack.json', {
    name: 'brand',
    version: '1.0.0',
    review_policy: { text: { hard_block_phrases: ['热水'] } },
  });
  assert.equal((await space.cli(['pack', 'install', space.path('pack')])).code, 0);
  const policy = space.write('policy.json', { text: { hard_block_phrases: [] } });
  const { code, stdout } = await space.cli(['check', 'note.json', '--review-policy', policy]);
  assert.equal(code, 2);
  assert.match(stdout, /»热水«.*\n.*forbids this phrase\. \(pack brand\)/);
});

test('the example pool does not clear a copy of the example', async () => {
  const space = workspace();
  cpSync(skillPath('examples'), space.folder, { recursive: true });
  const { json } = await space.cli([
    'check',
    'passing.json',
    '--tag-registry',
    'tag_registry.json',
    '--json',
  ]);
  assert.deepEqual(
    json.findings.map(({ id }) => id),
    ['tag_registry_meta_ok'],
  );
});

test('the templates load, and are refused until they are filled in', async () => {
  const [payload, pool] = ['publish_payload.json', 'tag_registry.json'].map((name) =>
    skillPath('templates', name),
  );
  const { code, json } = await workspace().cli([
    'check',
    payload,
    '--tag-registry',
    pool,
    '--json',
  ]);
  const ids = new Set(json.findings.map(({ id }) => id));
  assert.deepEqual([code, [...ids]], [2, ['tag_registry_meta_ok', 'no_unfilled_fields']]);
});

function start(space, ...args) {
  const options = { cwd: skillPath(), env: { ...space.env, INIT_CWD: space.folder } };
  return runProcess(process.execPath, ['--import', 'tsx', 'tools/start.ts', ...args], options);
}

test('npm start shows a note that is refused and one that passes', async () => {
  const { code, stdout } = await start(workspace());
  assert.equal(code, 0);
  assert.match(stdout, /✗ .*failing\.md {2}cannot go out[^]*✓ .*passing\.json {2}passes/);
});

test('npm start -- NOTE looks where npm was called, and gives its verdict', async () => {
  const { code, stdout } = await start(await spaceWith({ title: '短' }), 'note.json');
  assert.equal(code, 2);
  assert.match(stdout, /^✗ note\.json {2}cannot go out: 1 to mend/);
});

test('the documentation names every check', () => {
  const page = readFileSync(skillPath('docs', 'gates.md'), 'utf8');
  assert.deepEqual(
    FORM_CHECKS.map(({ id }) => id).filter((id) => !page.includes(`\`${id}\``)),
    [],
  );
});
