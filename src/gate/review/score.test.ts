import assert from 'node:assert/strict';
import { test } from 'node:test';
import { validate } from '#schemas/review-policy';
import { schemaDefaults } from '../policy/layers.ts';
import { judge } from './score.ts';

const limits = schemaDefaults(validate).decision;

function verdict(...findings) {
  const whole = findings.map((one) =>
    typeof one === 'string' ? { id: 'rule', severity: one } : one,
  );
  const { decision, riskScore } = judge(whole, limits);
  return `${decision} ${riskScore}`;
}

test('weights add up: 28 passes and 70 blocks', () => {
  assert.equal(verdict('warning'), 'pass 0');
  assert.equal(verdict('low', 'medium'), 'pass 28');
  assert.equal(verdict('low', 'low', 'low', 'low'), 'review 32');
  assert.equal(verdict('high', 'low', 'low', 'low'), 'review 69');
  assert.equal(verdict('high', 'medium', 'low'), 'block 73');
  assert.equal(verdict('high', 'high', 'high'), 'block 100');
});

test('a hard block blocks at any score', () => {
  assert.equal(verdict({ id: 'rule', severity: 'low', hard_block: true }), 'block 8');
});

test("a list weighs once, and a pack's list adds to the policy's", () => {
  const keyword = (pack) => ({ id: 'medium_risk_keywords', severity: 'medium', pack });
  assert.equal(verdict(keyword(), keyword()), 'pass 20');
  assert.equal(verdict(keyword(), keyword('brand')), 'review 40');
});
