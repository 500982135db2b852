export interface Progress {
  show(line: string): void;
  clear(): void;
}

const CLEAR_LINE = '\r\u001B[2K';
const REDRAW_MS = 100;

/** One line on standard error that rewrites itself. Silent unless a person is watching. */
export function terminalProgress(): Progress {
  let shownAt = 0;
  return {
    show(line) {
      if (!process.stderr.isTTY || Date.now() - shownAt < REDRAW_MS) return;
      shownAt = Date.now();
      process.stderr.write(CLEAR_LINE + line);
    },
    clear() {
      if (shownAt > 0) process.stderr.write(CLEAR_LINE);
      shownAt = 0;
    },
  };
}
