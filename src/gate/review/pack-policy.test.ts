import assert from 'node:assert/strict';
import { test } from 'node:test';
import { validate } from '#schemas/review-policy';
import { mergeLayer, schemaDefaults } from '../policy/layers.ts';
import { applyPack, assertPackPolicy } from './pack-policy.ts';

const refusal = (policy) =>
  assertPackPolicy(policy, 'brand').then(
    () => 'none',
    ({ code }) => code,
  );

test('a pack may add to the lists and tighten a limit', async () => {
  const text = {
    hard_block_phrases: ['内部价'],
    high_risk_patterns: ['月入\\d+'],
    min_body_len: 80,
  };
  assert.equal(await refusal({ text, decision: { severity_score: { low: 10 } } }), 'none');
});

test('a pack that loosens, redirects the model, misspells or can run away is refused', async () => {
  assert.equal(await refusal({ decision: { pass_max_risk_score: 90 } }), 'PACK_POLICY_LOOSENS');
  assert.equal(await refusal({ decision: { block_on_ai_error: 'off' } }), 'PACK_POLICY_LOOSENS');
  assert.equal(await refusal({ ai: { base_url: 'https://example.com' } }), 'PACK_POLICY_KEY');
  assert.equal(await refusal({ text: { hard_block_phrase: [] } }), 'SHAPE_WRONG');
  assert.equal(await refusal({ text: { high_risk_patterns: ['('] } }), 'PATTERN_BROKEN');
  assert.equal(
    await refusal({ text: { high_risk_patterns: ['(?=(a+)+$)'] } }),
    'PATTERN_NOT_LINEAR',
  );
});

test("each limit ends at the stricter of the pack's and the user's, and the rest stay the user's", async () => {
  const own = {
    text: { min_body_len: 10, blocked_link_tlds: ['aaa'] },
    decision: { pass_max_risk_score: 5 },
  };
  const pack = {
    text: { blocked_link_tlds: ['bbb'] },
    decision: { pass_max_risk_score: 20, block_min_risk_score: 50 },
  };
  const { policy } = await applyPack(mergeLayer(schemaDefaults(validate), own), pack, 'brand');
  const { text, decision } = policy;
  assert.deepEqual([text.min_body_len, text.blocked_link_tlds], [10, ['aaa', 'bbb']]);
  assert.deepEqual([decision.pass_max_risk_score, decision.block_min_risk_score], [5, 50]);
});
