/** Of the values that are ready. */
export function median(values: (number | null)[]): number | null {
  const sorted = Float64Array.from(values.filter((value) => value !== null)).sort();
  const [lower, upper] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  return lower === undefined || upper === undefined ? null : (lower + upper) / 2;
}

/** A fraction to four places, or null where there is nothing to divide by. */
export function ratio(part: number | null, whole: number | null): number | null {
  return part === null || !whole ? null : Number((part / whole).toFixed(4));
}

/** The rank of each value from 1. Equal values share the mean of their ranks. */
function ranksOf(values: number[]): Map<number, number> {
  const sorted = Float64Array.from(values).sort();
  const ranks = new Map<number, number>();
  let first = 0;
  sorted.forEach((value, index) => {
    if (value !== sorted[first]) first = index;
    ranks.set(value, (first + index) / 2 + 1);
  });
  return ranks;
}

/**
 * How often chance alone would put `sample` this far above `rest`, or as far below: the
 * Mann–Whitney test. It goes by ranks, so one note that went viral cannot carry its group.
 */
export function chanceOfLead(sample: number[], rest: number[]): number {
  const ranks = ranksOf(sample.concat(rest));
  const all = sample.length + rest.length;
  const rankSum = sample.reduce((sum, value) => sum + (ranks.get(value) ?? 0), 0);
  const lead = rankSum - (sample.length * (all + 1)) / 2 - 0.5;
  const z = lead / Math.sqrt((sample.length * rest.length * (all + 1)) / 12);
  // Lin's (1989) approximation of the normal distribution's two tails.
  return z > 0 ? Math.exp(-0.717 * z - 0.416 * z * z) : 1;
}
