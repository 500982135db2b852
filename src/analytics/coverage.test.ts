import assert from 'node:assert/strict';
import { test } from 'node:test';
import { coverageOf } from './coverage.ts';

test("only the page's own total proves a list complete", () => {
  const cases = [
    [148, 148, true, 'matches_total'],
    [0, 0, true, 'matches_total'],
    [10, 148, false, 'fewer_than_total'],
    [1000, null, false, 'row_cap'],
    [1000, 1200, false, 'row_cap'],
    [999, null, null, 'total_unknown'],
    [148, 26, null, 'more_than_total'],
  ];
  for (const [rows, total, complete, reason] of cases) {
    assert.deepEqual(coverageOf(rows, total), { rows, page_total: total, complete, reason });
  }
});
