import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { skillPath } from '../../src/system/paths.ts';
import { SAVED_AS } from '../support/encodings.ts';
import { workspace } from '../support/workspace.ts';

const blocking = (phrase, fields) => ({
  name: 'team',
  version: '1.0.0',
  review_policy: { text: { hard_block_phrases: [phrase] } },
  ...fields,
});

/** Commits the manifests, by their folders, and returns the repository's URL and the commit. */
function commit(space, manifests) {
  for (const [folder, manifest] of Object.entries(manifests)) {
    space.write(`repo/${folder}/xhs-pack.json`, manifest);
  }
  const git = (...args) =>
    execFileSync('git', ['-C', space.path('repo'), ...args], { encoding: 'utf8' });
  git('init', '--quiet');
  git('add', '.');
  git('-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'pack');
  return { url: pathToFileURL(space.path('repo')).href, id: git('rev-parse', 'HEAD').trim() };
}

const pack = (space, ...args) => space.cli(['pack', ...args, '--json']);

async function verdictOn(space, body) {
  const file = space.write('notes.jsonl', JSON.stringify({ id: 1, body }));
  return (await space.cli(['scan', file, '--json'])).json;
}

test('a pack from a git URL blocks its phrase, and uninstalling lifts it', async () => {
  const space = workspace();
  const { url, id } = commit(space, { '.': blocking('蓝鲸计划') });
  assert.equal((await pack(space, 'install', url)).json.pack.commit, id);
  assert.equal(JSON.parse(space.read('home/packs/lock.json')).packs[0].commit, id);

  const { decision, findings } = await verdictOn(space, '今天聊聊藍鯨 计划');
  assert.deepEqual([decision, findings[0].pack], ['block', 'team']);
  assert.notEqual((await verdictOn(space, '加我微信abc123')).decision, 'pass');

  assert.equal((await pack(space, 'uninstall', 'team')).code, 0);
  assert.equal((await verdictOn(space, '今天聊聊蓝鲸计划')).decision, 'pass');
  assert.deepEqual((await pack(space, 'list')).json.packs, []);
});

test('a pack stays at its commit until an update, and a failed update keeps it', async () => {
  const space = workspace();
  const { url } = commit(space, { '.': blocking('甲方案') });
  await pack(space, 'install', url);
  const second = commit(space, { '.': blocking('乙方案', { version: '1.1.0' }) });
  assert.equal((await verdictOn(space, '乙方案')).decision, 'pass');

  assert.equal((await pack(space, 'update')).json.updates[0].pack.commit, second.id);
  commit(space, { '.': '{"name": "team", broken' });
  const failed = await pack(space, 'update', 'team');
  assert.deepEqual([failed.code, failed.json.error.code], [1, 'JSON_BROKEN']);
  assert.equal((await pack(space, 'list')).json.packs[0].version, '1.1.0');
  assert.equal((await verdictOn(space, '乙方案')).decision, 'block');
});

test('one pack of several, at an earlier commit', async () => {
  const space = workspace();
  const first = commit(space, {
    'packs/a': blocking('甲'),
    'packs/b': blocking('乙', { name: 'other' }),
  });
  commit(space, { 'packs/b': blocking('丙', { name: 'other', version: '2.0.0' }) });
  assert.match((await pack(space, 'install', first.url)).json.error.message, /team, other/);
  const { json } = await pack(
    space,
    'install',
    `${first.url}#${first.id.slice(0, 8)}`,
    '--pack',
    'other',
  );
  assert.deepEqual(
    [json.pack.name, json.pack.version, json.pack.commit],
    ['other', '1.0.0', first.id],
  );
});

test("the example pack's template can be used", async () => {
  const space = workspace();
  assert.equal((await pack(space, 'install', skillPath('examples', 'pack'))).code, 0);
  const drafted = await space.cli(['note', 'new', '--template', 'new-drink', '--out', 'note.md']);
  assert.equal(drafted.code, 0, drafted.stderr);
  assert.match(space.read('note.md'), /\{\{taste\}\}/);
});

test('a manifest saved by Windows reads the same', async () => {
  const space = workspace();
  space.write('pack/xhs-pack.json', SAVED_AS.GBK(JSON.stringify(blocking('蓝鲸计划'))));
  await pack(space, 'install', 'pack');
  assert.equal((await verdictOn(space, '蓝鲸计划')).decision, 'block');
});

const REFUSED = [
  ['SHAPE_WRONG', { name: '../up' }],
  ['SHAPE_WRONG', { main: 'index.js' }],
  ['PACK_BAD_VERSION', { version: 'latest' }],
  ['PACK_UNSUITED', { requires: '>=99' }],
  ['PACK_PATH_OUTSIDE', { templates: ['../outside.md'] }],
  ['PACK_PATH_OUTSIDE', { templates: ['C:\\outside.md'] }],
  ['PACK_PATH_OUTSIDE', { templates: ['link/outside.md'] }],
  ['PACK_BAD_FILE', { templates: ['xhs-pack.json'] }],
  ['PACK_POLICY_LOOSENS', { review_policy: { decision: { pass_max_risk_score: 60 } } }],
  ['PACK_POLICY_KEY', { review_policy: { ai: { provider: 'none' } } }],
  ['PATTERN_NOT_LINEAR', { review_policy: { text: { high_risk_patterns: ['(a+)+\\1$'] } } }],
];

for (const [code, fields] of REFUSED) {
  test(`${code}: ${JSON.stringify(fields)}`, async () => {
    const space = workspace();
    space.write('outside.md', '# outside');
    space.write('pack/xhs-pack.json', blocking('甲', fields));
    symlinkSync(space.folder, space.path('pack/link'), 'junction');
    const result = await pack(space, 'install', 'pack');
    assert.deepEqual([result.code, result.json.error.code], [1, code]);
    assert.ok(!readdirSync(space.folder).includes('home'), 'nothing was stored');
  });
}

test('the path of a bare repository is a source, and a path through a file is not', async () => {
  const space = workspace();
  const { url, id } = commit(space, { '.': blocking('蓝鲸计划') });
  execFileSync('git', ['clone', '--quiet', '--bare', url, space.path('rules.git')]);
  assert.equal((await pack(space, 'install', 'rules.git')).json.pack.commit, id);
  const { json } = await pack(space, 'install', 'rules.git/HEAD/pack');
  assert.equal(json.error.code, 'PACK_SOURCE_UNKNOWN');
});
