import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { PACE } from '../../tests/support/publication.ts';
import { DAY, HOUR, MINUTE } from '../system/time.ts';
import { earliestSlot } from './pace.ts';

const hours = (...values) => values.map((value) => value * HOUR);

describe('earliestSlot', () => {
  const cases = [
    ['an account with no posts may post at once', [], 5, 5],
    ['a post waits out the gap', [5], 5.25, 5.5],
    ['exactly 30 minutes is enough', [5], 5.5, 5.5],
    ['a fourth waits until the first is a day old', [1, 2, 3], 10, 25],
    ['a scheduled post keeps the half hour before it clear', [10], 9.75, 10.5],
    ['three scheduled posts fill the day before them too', [20, 21, 22], 5, 44],
    ['posts on both sides count together', [1, 2, 20], 10, 25],
  ];
  for (const [name, posts, wanted, slot] of cases) {
    it(name, () => assert.equal(earliestSlot(hours(...posts), wanted * HOUR, PACE), slot * HOUR));
  }

  it('agrees with trying every half hour in turn', () => {
    const step = 30 * MINUTE;
    const fits = (times, time, pace) =>
      times.every((other) => Math.abs(other - time) >= pace.min_gap_minutes * MINUTE) &&
      [...times, time]
        .filter((from) => from <= time && time < from + DAY)
        .every(
          (from) =>
            times.filter((at) => at >= from && at < from + DAY).length < pace.max_posts_per_24h,
        );
    const paces = fc.record({
      max_posts_per_24h: fc.integer({ min: 1, max: 3 }),
      min_gap_minutes: fc.constantFrom(30, 120, 1800),
    });
    const agrees = (slots, wanted, pace) => {
      const times = slots.map((slot) => slot * step).sort((a, b) => a - b);
      let time = wanted * step;
      while (!fits(times, time, pace)) time += step;
      assert.equal(earliestSlot(times, wanted * step, pace), time);
    };
    fc.assert(fc.property(fc.array(fc.nat(150)), fc.nat(150), paces, agrees), {
      seed: 1,
      numRuns: 300,
    });
  });
});
