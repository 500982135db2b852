import assert from 'node:assert/strict';
import { test } from 'node:test';
import { convert, toNumber, valueAt } from './convert.ts';

test('numbers are read as the site writes them', () => {
  const written = {
    '1.2万': 12_000,
    '1.1亿': 110_000_000,
    '12,345': 12_345,
    '8.4%': 0.084,
    '１０w+': 100_000,
    '-3': -3,
  };
  for (const [text, number] of Object.entries(written)) assert.equal(toNumber(text), number, text);
  for (const text of ['', '-', '暂无', '1.2.3', '万']) assert.equal(toNumber(text), null, text);
});

test('a date is Beijing time, from text, seconds or milliseconds', () => {
  const asDate = (raw) => convert(raw, { type: 'date' }, {});
  for (const raw of ['2026-03-01 19:30', '2026年03月01日19时30分', 1772364600, 1772364600000]) {
    assert.equal(asDate(raw), '2026-03-01T19:30:00+08:00');
  }
  for (const raw of ['2026-13-45 10:00', 0, '昨天', 1e20, {}]) assert.equal(asDate(raw), null);
});

test('a pattern keeps its group, and text that is not as expected is not read', () => {
  assert.equal(convert(' 全部 148 ', { type: 'number' }, { pattern: '全部(.*)' }), 148);
  assert.equal(convert('全部', { type: 'number' }, { pattern: '\\d+' }), null);
  assert.equal(convert('undefined', { type: 'text', expect: '^[0-9a-f]{24}$' }, {}), null);
});

test('only a real boolean is one', () => {
  assert.equal(convert('false', { type: 'boolean' }, {}), null);
  assert.equal(convert(false, { type: 'boolean' }, {}), false);
});

test('a path reaches into lists, and never into a prototype', () => {
  assert.equal(valueAt({ tags: [{ count: 0 }] }, 'tags.0.count'), 0);
  assert.equal(valueAt({}, 'constructor.name'), undefined);
});
