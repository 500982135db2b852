import assert from 'node:assert/strict';
import { test } from 'node:test';
import { titleLines } from './title-lines.ts';

test('a title breaks at its punctuation, and never inside a name', () => {
  assert.deepEqual(titleLines('慢下来'), ['慢下来']);
  assert.deepEqual(titleLines('下班以后｜我的晚餐'), ['下班以后', '我的晚餐']);
  assert.deepEqual(titleLines('Claude 4.6发布，AI助手又进化了'), [
    'Claude 4.6发布，',
    'AI助手又进化了',
  ]);
});

test("the note's tags stay whole, and no line starts with punctuation", () => {
  const title = '在家做手冲咖啡新手（真的）先记住这3件事！';
  const lines = titleLines(title, ['手冲咖啡']);
  assert.equal(lines.join(''), title);
  assert.ok(lines.length > 1 && lines.some((line) => line.includes('手冲咖啡')));
  for (const line of lines) assert.doesNotMatch(line, /^[）！]|[（3]$/);
});

test("the creator's own line breaks are kept", () => {
  assert.deepEqual(titleLines('在家\n做咖啡'), ['在家', '做咖啡']);
});
