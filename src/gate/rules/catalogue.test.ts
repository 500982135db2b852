import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { CLASSES } from '#generated/word-classes.ts';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RULES } from './catalogue.ts';
import { runRules } from './run-rules.ts';

const findingsIn = (text) => runRules([{ field: 'post.body', text }]);

for (const rule of RULES) {
  describe(rule.id, () => {
    for (const text of rule.examples.fail) {
      test(`finds ${text}`, () => {
        const finding = findingsIn(text).find(({ id }) => id === rule.id);
        assert.ok(finding);
        assert.ok(text.startsWith(finding.quote, finding.offset));
      });
    }
    for (const text of rule.examples.pass) {
      test(`lets ${text} pass`, () => {
        const findings = findingsIn(text);
        assert.ok(findings.length <= 1 && findings[0]?.severity !== 'high', findings[0]?.id);
      });
    }
  });
}

test('every rule has an id of its own, and examples of both sorts', () => {
  assert.equal(new Set(RULES.map(({ id }) => id)).size, RULES.length);
  for (const { examples } of RULES) assert.ok(examples.fail.length && examples.pass.length);
});

test('every class of the lexicons is used by a rule', () => {
  const source = readdirSync(import.meta.dirname, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
    .map((file) => readFileSync(join(import.meta.dirname, file), 'utf8'))
    .join('');
  const isUsed = (name) => name.endsWith('.harmless') || source.includes(`'${name}'`);
  assert.deepEqual(
    CLASSES.filter((name) => !isUsed(name)),
    [],
  );
});
