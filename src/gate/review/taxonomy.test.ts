import assert from 'node:assert/strict';
import { test } from 'node:test';
import { workspace } from '../../../tests/support/workspace.ts';
import { RULES } from '../rules/catalogue.ts';
import { loadTaxonomy, pathOfCategory, pathOfFinding } from './taxonomy.ts';

const space = workspace();
process.env.XHS_HOME = space.env.XHS_HOME;

const own = loadTaxonomy(
  space.write('taxonomy.json', {
    paths: [
      {
        id: 'brand.price',
        rule_hit_ids: ['Hard_Block_Phrases'],
        keywords: ['价'],
        categories: ['pricing'],
      },
      { id: 'x', path: 'Brand > Staff', keywords: ['员工价'] },
    ],
  }),
);

test('the shipped taxonomy files every rule where the rule says', () => {
  const { kinds } = loadTaxonomy();
  for (const { id, taxonomyId } of RULES) {
    assert.equal(kinds.find((kind) => kind.rule_hit_ids.includes(id))?.id, taxonomyId, id);
  }
});

test("a finding is filed by its id, then by the longest keyword, then under the rule's usual kind", () => {
  const path = (id, quote) => pathOfFinding({ id, quote }, own).join('.');
  assert.equal(path('hard_block_phrases', '员工价'), 'brand.price');
  assert.equal(path('high_risk_pattern', '员工价'), 'brand.staff');
  assert.equal(path('gambling', '下注'), 'content.prohibited.gambling');
});

test("a model's evidence is filed by its category, then by its words", () => {
  assert.deepEqual(pathOfCategory('Pricing', '', own), ['brand', 'price']);
  assert.deepEqual(pathOfCategory('other', '员工价', own), ['brand', 'staff']);
  assert.deepEqual(pathOfCategory('other', '别的', own), []);
});

test('a misspelt key is refused', () => {
  const file = space.write('bad.json', { paths: [{ id: 'a', rule_hit_id: [] }] });
  assert.throws(() => loadTaxonomy(file), /Did you mean "rule_hit_ids"/);
});
