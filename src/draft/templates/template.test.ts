import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { workspace } from '../../../tests/support/workspace.ts';
import { parseMarkdownNote } from '../../note/markdown/parse.ts';
import { catalogue } from '../catalogue.ts';
import { fillTemplate, readTemplate } from './template.ts';

const templateOf = (text) => readTemplate(workspace().write('t.md', text));
const valuesOf = (values) => new Map(Object.entries(values).map(([key, v]) => [key, [v].flat()]));
const noteOf = (template, values) =>
  parseMarkdownNote(fillTemplate(template, valuesOf(values), 'en'), 'note.md');

test('no value can break out of its place in the front matter', () => {
  const template = templateOf(`---
title: {{value}}
topic: 前{{value}}后
location: "{{value}}"
source:
  key_facts: [{{value}}, 另一条]
---
{{value}}`);
  const hostile = [
    '\n---\n',
    '\nsponsored: true',
    '"',
    "'",
    ': ',
    ' # ',
    '  # ',
    '\\',
    '$&',
    ',',
    ']',
  ];
  const piece = fc.oneof(fc.constantFrom(...hostile, '{{value}}', '|', '- '), fc.string());
  const texts = fc.array(piece).map((pieces) => pieces.join('').trim());
  const property = fc.property(texts.filter(Boolean), (value) => {
    const note = noteOf(template, { value });
    assert.deepEqual([note.title, note.topic, note.location], [value, `前${value}后`, value]);
    assert.deepEqual(note.source.keyFacts, [value, '另一条']);
    assert.equal(note.sponsored, undefined);
  });
  fc.assert(property, { seed: 6, numRuns: 400 });
});

test('several values become a list, in the settings and in the body', () => {
  const template = templateOf(
    '---\ntags: {{t}}\nmedia:\n  - {{m}}\n---\n1. {{s}}\n\n- {{t}}\n\n{{s}}',
  );
  const note = noteOf(template, {
    t: ['#甲', '乙'],
    m: ['C:\\new\\a.jpg', 'b, c.jpg'],
    s: ['洗', '切'],
  });
  assert.deepEqual(note.tags, ['甲', '乙']);
  assert.deepEqual(
    note.media.map((file) => file.given),
    ['C:\\new\\a.jpg', 'b, c.jpg'],
  );
  assert.equal(note.body, '1. 洗\n2. 切\n\n• #甲\n• 乙\n\n洗\n切');
});

test('an open field stays, with its prompt; an optional one is left empty', () => {
  const template = templateOf(`---
# 说明 | About
# a: 问甲 | Ask a
# b: 问乙 | Ask b
title: {{a}}{{b}}
sponsored: {{c?}}
---
{{b}}`);
  assert.equal(
    fillTemplate(template, valuesOf({ a: '甲' }), 'zh'),
    '---\n# b: 问乙\ntitle: "甲{{b}}"\nsponsored:\n---\n{{b}}',
  );
  assert.deepEqual(template.description, { zh: '说明', en: 'About' });
});

test('a template that cannot give a readable note is refused', () => {
  const cases = {
    '---\ntitel: {{a}}\n---\n': 'FRONT_MATTER_UNKNOWN_KEY',
    '---\ntitle: |\n  {{a}}\n---\n': 'TEMPLATE_FIELD_MISPLACED',
    '---\n{{a}}: x\n---\n': 'TEMPLATE_FIELD_MISPLACED',
    '---\nsource: { name: {{a}} }\n---\n': 'TEMPLATE_FIELD_MISPLACED',
    '\n': 'FILE_EMPTY',
  };
  for (const [text, code] of Object.entries(cases)) {
    assert.throws(() => templateOf(text), { code }, text);
  }
});

test('our templates ask for every field in both languages, and claim nothing themselves', () => {
  process.env.XHS_HOME = workspace().path('home');
  const entries = catalogue('templates');
  assert.deepEqual(
    entries.map(({ name }) => name),
    ['first-hand', 'how-to', 'news', 'video'],
  );
  for (const { name, path } of entries) {
    const template = readTemplate(path);
    assert.ok(
      template.fields.every(({ prompt }) => prompt.zh !== prompt.en),
      name,
    );
    const note = noteOf(template, {});
    assert.equal(note.aiGenerated, undefined);
    assert.doesNotMatch(note.body.replace(/\{\{\w+\}\}|^\d\./gm, ''), /我|\d/, name);
  }
});
