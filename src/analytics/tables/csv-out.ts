// A CSV that Excel opens with its Chinese intact, and in which no text becomes a formula.
type Value = string | number | null | undefined;

/** Apostrophes before the sign count too, so that taking one off again gives the same text. */
const FORMULA_START = /^'*[=+\-@＝＋－＠\t\r]/;

function field(value: Value): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = FORMULA_START.test(value) ? `'${value}` : value;
  // Some editions of Excel split at semicolons or tabs.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function toCsv<Key extends string>(
  columns: readonly Key[],
  rows: Partial<Record<Key, Value>>[],
): string {
  const lines = [columns, ...rows.map((row) => columns.map((key) => field(row[key])))];
  return `\uFEFF${lines.map((cells) => `${cells.join(',')}\r\n`).join('')}`;
}

/** The text that `toCsv` was given. */
export function withoutFormulaGuard(text: string): string {
  return text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;
}
