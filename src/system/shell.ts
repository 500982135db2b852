export const SHELLS = ['sh', 'powershell'] as const;
export type Shell = (typeof SHELLS)[number];

export function defaultShell(): Shell {
  // Git Bash on Windows sets MSYSTEM.
  return process.platform === 'win32' && !process.env.MSYSTEM ? 'powershell' : 'sh';
}

/** Quotes a path or a value for a command line that we print for someone to run. */
export function quoteForShell(value: string, shell = defaultShell()): string {
  if (/^[\w./:=-]+$/.test(value)) return value;
  return shell === 'sh' ? `'${value.replaceAll("'", `'\\''`)}'` : quoteForPowerShell(value);
}

/** PowerShell takes curly single quotes for straight ones. */
export function quoteForPowerShell(value: string): string {
  return `'${value.replace(/['\u2018-\u201B]/g, '$&$&')}'`;
}

/** JSON in ASCII alone, which no shell's code page can damage on its way through a pipe. */
export function asciiJson(value: unknown): string {
  return escapeNonAscii(JSON.stringify(value));
}

/** For JSON or JavaScript, where `\uXXXX` means the same. */
export function escapeNonAscii(code: string): string {
  return code.replace(
    /[\u007F-\uFFFF]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
