import type { Message } from '../../system/message.ts';

/** Thrown by a cell's parser. Whoever knows the row and the column turns it into an error. */
export class CellProblem extends Error {
  readonly kind: 'unreadable' | 'ambiguous';
  readonly fix: Message;

  constructor(kind: CellProblem['kind'], fix: Message) {
    super(fix.en);
    this.kind = kind;
    this.fix = fix;
  }
}

/** Full-width forms, odd spaces, invisible marks and Excel's `'` for text, all put plainly. */
export function plainText(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\u200B-\u200F\u202A-\u202E\u2060\uFEFF]/g, '')
    .replaceAll('\u2212', '-')
    .trim()
    .replace(/^'/, '');
}
