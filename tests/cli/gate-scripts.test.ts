import assert from 'node:assert/strict';
import { cpSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { skillPath } from '../../src/system/paths.ts';
import { freshPool, newsPayload, writeNote } from '../support/notes.ts';
import { NEEDS_SHARED, sharedPath } from '../support/shared-data.ts';
import { runProcess, workspace } from '../support/workspace.ts';

const [VERIFY, REVIEW] = ['verify_publish_payload', 'review_publish_payload'];
const { body } = newsPayload().post;
const saying = (words) => newsPayload({ post: { body: `${body}\n${words}` } });

async function run(script, payload, ...flags) {
  const space = workspace();
  return space.script(script, ['--in', await writeNote(space, payload), ...flags]);
}

test('a good note passes the form gate, in the agreed shape', async () => {
  const { code, json } = await run(VERIFY, newsPayload(), '--json');
  assert.deepEqual(
    [code, json.task, json.ok, json.mode, json.missing],
    [0, 'xhs_publish_payload_validate', true, 'normal', []],
  );
  assert.deepEqual(json.checks.title_ok, {
    ok: true,
    value: { title: '图书馆开到晚上十点了', length: 10, min_len: 8, max_len: 20 },
  });
  for (const check of Object.values(json.checks))
    assert.deepEqual(Object.keys(check), ['ok', 'value']);
});

test('a failure says where it is and what to change', async () => {
  const { code, json } = await run(VERIFY, saying('详见b23.tv/x1'), '--lang', 'zh');
  assert.deepEqual([code, json.missing], [2, ['no_links_in_content']]);
  const [{ field, quote, line, fix }] = json.findings;
  assert.deepEqual([field, quote, line], ['post.body', 'b23.tv/x1', 15]);
  assert.match(fix, /删掉/);
});

test('an empty payload fails both gates and crashes neither', async () => {
  const [form, review] = await Promise.all([run(VERIFY, {}), run(REVIEW, {})]);
  assert.deepEqual([form.code, review.code, review.json.decision], [2, 2, 'block']);
  for (const id of ['has_topic', 'has_source', 'title_ok', 'body_ok', 'tags_ok', 'media_ok']) {
    assert.ok(form.json.missing.includes(id), id);
  }
});

test('what a switch turns off is shown as skipped', async () => {
  const payload = newsPayload({
    source: { evidence_snippet: '', key_facts: [] },
    post: { tags: ['甲乙', '丙丁', '戊己'], body: body.replace(/\d+/g, '很多') },
  });
  const flags = [
    '--require-source-evidence',
    'No',
    '--strict-anti-ai=0',
    '--allow-unverified-tags',
  ];
  const { code, json } = await run(VERIFY, payload, ...flags);
  const skipped = [
    'source_evidence_snippet_ok',
    'source_key_facts_ok',
    'tags_from_registry',
    'real_topics_from_registry',
  ];
  assert.deepEqual([code, json.skipped.map(({ id }) => id)], [0, skipped]);
  assert.equal(json.checks.tags_from_registry.skipped, true);
});

test('the pool and its size come from flags', async () => {
  const pool = workspace().write(
    'pool.json',
    freshPool({ tags: ['图书馆', '自习室', '城市生活'] }),
  );
  const missing = async (...flags) =>
    (await run(VERIFY, newsPayload(), '--tag-registry', pool, ...flags)).json.missing;
  assert.deepEqual(await missing(), ['tag_registry_meta_ok']);
  assert.deepEqual(await missing('--min-registry-tags', '3'), []);
});

test('a bad flag, file or policy is exit 1, in JSON, with the right spelling', async () => {
  const policy = (value) => workspace().write('policy.json', value);
  const cases = [
    [VERIFY, ['--mode', 'hto'], /"hot"/],
    [VERIFY, ['--in', 'gone.json'], /No such file/],
    [VERIFY, ['--policy', policy({ tags: { placeholder_patterns: ['['] } })], /broken pattern/],
    [REVIEW, ['--require-ai', 'onn'], /"on"/],
    [REVIEW, ['--policy', policy({ text: { hard_block_phrase: [] } })], /"hard_block_phrases"/],
    [REVIEW, ['--taxonomy', 'gone.json'], /No such file/],
  ];
  for (const [script, flags, words] of cases) {
    const { code, json } = await run(script, newsPayload(), ...flags);
    assert.deepEqual([code, json.ok], [1, false], flags.join(' '));
    assert.match(json.error.message + json.error.hint, words);
  }
});

test('a good note passes the review, in the agreed shape', async () => {
  const { code, json } = await run(REVIEW, newsPayload());
  const { policy, skipped, layers, ...result } = json;
  assert.deepEqual(result, {
    task: 'xhs_publish_payload_review',
    ok: true,
    mode: 'normal',
    decision: 'pass',
    risk_score: 0,
    reason: 'rule_layer_only',
    risk_path: [],
    risk_path_text: '',
    risk_paths: [],
    evidence: { total: 0, items: [] },
    review_queue: null,
    missing: [],
  });
  assert.deepEqual(layers.rule_layer, {
    ok: true,
    decision: 'pass',
    risk_score: 0,
    hard_blocked: false,
    hits: [],
  });
  assert.deepEqual([code, layers.ai_layer.used, policy.require_ai], [0, false, false]);
  assert.deepEqual(
    skipped.map(({ id }) => id),
    ['picture_content', 'ai_review'],
  );
});

test('a blocked note carries its evidence, risk path and queue entry', async () => {
  const { code, json } = await run(REVIEW, saying('详见ｂｉｔ．ｌｙ/x1'));
  const text = 'content > diversion > link';
  assert.deepEqual(
    [code, json.decision, json.missing, json.risk_path_text],
    [2, 'block', ['review_pass'], text],
  );
  assert.deepEqual(json.risk_paths, [{ path: ['content', 'diversion', 'link'], text }]);
  const [{ source, id, quote, hard_block }] = json.evidence.items;
  assert.deepEqual(
    [source, id, quote, hard_block],
    ['rule', 'link_or_source_url_violation', 'ｂｉｔ．ｌｙ/x1', true],
  );
  const { review_ticket_id, ...entry } = json.review_queue;
  assert.match(review_ticket_id, /^rvw_/);
  assert.deepEqual(entry, {
    required: true,
    queue_name: 'xhs_manual_review',
    owner: 'content_safety',
    priority: 'P1',
    sla_minutes: 60,
    reason: 'rule_layer_block',
    risk_path: json.risk_path,
    risk_path_text: text,
  });
});

test('a weak source weighs more in hot mode, and a required model must be there', async () => {
  const weak = newsPayload({ source: { key_facts: [] } });
  assert.equal((await run(REVIEW, weak)).json.decision, 'pass');
  assert.equal((await run(REVIEW, weak, '--mode', 'hot')).json.decision, 'review');
  assert.equal((await run(REVIEW, newsPayload(), '--require-ai', 'YES')).json.decision, 'block');
});

/** `call(script, payload)` runs a script that has the three files of 1.0.1 in force. */
async function assertOldFilesHold(call) {
  assert.deepEqual((await call(VERIFY, saying('最后一天我也去了。'))).json.missing, []);
  assert.deepEqual((await call(VERIFY, saying('最后，去看看吧。'))).json.missing, [
    'anti_ai_template_phrase',
  ]);
  const { json } = await call(REVIEW, saying('那里很治愈。'));
  assert.deepEqual(
    [json.decision, json.risk_path_text],
    ['review', 'content > marketing > false_promise'],
  );
}

test('the files of 1.0.1 take effect through the flags', NEEDS_SHARED, async () => {
  const old = (name) => sharedPath('compat', `${name}.json`);
  const flags = {
    [VERIFY]: ['--policy', old('verify_publish_policy')],
    [REVIEW]: ['--policy', old('review_policy'), '--taxonomy', old('review_taxonomy')],
  };
  await assertOldFilesHold((script, payload) => run(script, payload, ...flags[script]));
});

test('the files of 1.0.1 take effect when dropped over ours', NEEDS_SHARED, async () => {
  const space = workspace();
  for (const part of ['bin', 'scripts', 'dist', 'config', 'package.json']) {
    cpSync(skillPath(part), space.path('skill', part), { recursive: true });
  }
  symlinkSync(skillPath('node_modules'), space.path('skill', 'node_modules'), 'junction');
  cpSync(sharedPath('compat'), space.path('skill', 'config'), { recursive: true });
  await assertOldFilesHold(async (script, payload) => {
    const args = [
      space.path('skill', 'scripts', `${script}.mjs`),
      '--in',
      await writeNote(space, payload),
    ];
    return runProcess(process.execPath, args, { cwd: space.folder, env: space.env });
  });
});
