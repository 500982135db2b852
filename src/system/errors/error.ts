// The error catalogue is this folder: one file an area, each made with defineErrors().
import type { Message } from '../message.ts';

export const EXIT = {
  passed: 0,
  couldNotCheck: 1,
  refused: 2,
  noBrowser: 69,
  logIn: 77,
} as const;

export interface ErrorWords {
  /** The cause. */
  message: Message;
  /** The fix. */
  hint: Message;
  exitCode?: number;
}

export class XhsError extends Error {
  override readonly name = 'XhsError';
  readonly code: string;
  readonly words: Pick<ErrorWords, 'message' | 'hint'>;
  readonly exitCode: number;

  constructor(code: string, { message, hint, exitCode = EXIT.couldNotCheck }: ErrorWords) {
    super(`${message.en} ${hint.en}`);
    this.code = code;
    this.words = { message, hint };
    this.exitCode = exitCode;
  }
}

/** Each bundle has its own copy of the class, so `instanceof` would not do. */
export function isXhsError(error: unknown): error is XhsError {
  return error instanceof Error && error.name === 'XhsError';
}

type Wordings = Record<string, (...details: never[]) => ErrorWords>;
type Catalogue<Area extends Wordings> = {
  [Code in keyof Area]: (...details: Parameters<Area[Code]>) => XhsError;
};

/** The key of each entry is the error's code: `throw fileErrors.FILE_NOT_FOUND(path)`. */
export function defineErrors<Area extends Wordings>(area: Area): Catalogue<Area> {
  const entries = Object.entries(area).map(([code, wording]) => [
    code,
    (...details: never[]) => new XhsError(code, wording(...details)),
  ]);
  return Object.fromEntries(entries) as Catalogue<Area>;
}

/** The code of an error from the operating system or from Node, such as ENOENT. */
export function systemCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : undefined;
}
