import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { validate as validateReview } from '#schemas/review-policy';
import { validate } from '#schemas/verify-policy';
import { workspace } from '../../../tests/support/workspace.ts';
import { skillPath } from '../../system/paths.ts';
import { loadPolicy, schemaDefaults } from './layers.ts';

function load(askedFor, usersOwn) {
  const space = workspace();
  process.env.XHS_HOME = space.env.XHS_HOME;
  if (usersOwn) space.write('home/config/verify_publish_policy.json', usersOwn);
  return loadPolicy('verify_publish_policy', validate, space.write('policy.json', askedFor));
}

test('the shipped files state exactly the defaults of their schemas', () => {
  const shipped = (name) => JSON.parse(readFileSync(skillPath('config', `${name}.json`), 'utf8'));
  assert.deepEqual(shipped('verify_publish_policy'), schemaDefaults(validate));
  assert.deepEqual(shipped('review_policy'), schemaDefaults(validateReview));
});

test("a flag's file lies over the user's own, which lies over the defaults", () => {
  const usersOwn = { post: { title_min_len: 5, body_min_len: 50 } };
  const { post } = load({ post: { title_min_len: 6 } }, usersOwn);
  assert.deepEqual([post.title_min_len, post.body_min_len, post.title_max_len], [6, 50, 20]);
});

test('a list replaces the one below it', () => {
  assert.deepEqual(load({ anti_ai: { template_phrases: [] } }).anti_ai.template_phrases, []);
});

test('toggles and numbers may be written as text, and comments are ignored', () => {
  const policy = load({
    _why: 'x',
    hot_mode: { source_date_must_be_today: 'OFF' },
    topic: { min_len: '6' },
  });
  assert.deepEqual([policy.hot_mode.source_date_must_be_today, policy.topic.min_len], [false, 6]);
});

test('a mistake names its file and its key', () => {
  assert.throws(
    () => load({ post: { title_max_length: 9 } }),
    /policy\.json.*Did you mean "title_max_len"/,
  );
  assert.throws(() => load({}, { tag: {} }), /verify_publish_policy\.json.*Did you mean "tags"/);
  assert.throws(
    () => load({ topic: { min_len: 'four' } }),
    /topic\.min_len must be a whole number/,
  );
  assert.throws(() => load({ topic: { min_len: -1 } }), /topic\.min_len must be >= 0/);
  assert.throws(() => load({ post: null }), /post must be an object/);
  assert.throws(() => load([]), /must be an object/);
  assert.throws(() => load({ version: 2 }), { code: 'FORMAT_TOO_NEW' });
});
