// A lenient reading of a command line, good for sh and PowerShell alike. It runs nothing.

export interface SimpleCommand {
  words: string[];
  /** Files given to it with `<`. */
  reads: string[];
  /** Its standard output goes to a file. */
  isRedirected: boolean;
  /** The command that its standard output is piped into. */
  pipedTo?: SimpleCommand;
}

const SEPARATOR = String.raw`\|\||&&|\$\(|[;&|\n()\x60]`;
const REDIRECTION = String.raw`[\d&*]?>>?(?:&\d)?|<+`;
// An escaped quote opens nothing, so the search for a missing closing quote runs only once.
const ESCAPE = String.raw`\\[\\'"]`;
const QUOTED = String.raw`'([^']*)'|"([^"\\]*(?:\\[^][^"\\]*)*)"`;
const WORD = String.raw`(?:[^\s;&|()<>\x60'"\\]+|${ESCAPE}|${QUOTED}|['"\\])+`;
const TOKEN = new RegExp(`(${REDIRECTION})|(${SEPARATOR})|(#.*)|${WORD}`, 'g');
const QUOTING = new RegExp(`(${ESCAPE})|${QUOTED}`, 'g');
const HERE_DOCUMENT = /(?<!<)<<-? ?['"]?(\w+)/;
const FEEDS_INTERPRETER = /\b(sh|bash|zsh|node|python3?|eval|batch)\b[^|;&]{0,40}<</;
const SHELL = /sh(ell)?(\.exe)?$/;
/** What may stand before a program's name: a keyword, a launcher, an option or a variable. */
const BEFORE_PROGRAM =
  /^(if|then|elif|else|while|until|do|time|timeout|sudo|nohup|exec|export|env|node|npx|[!{]|\d+s?)$|^-|^\w+=[^(]*$/;
const TERMINAL = /^(\/dev\/(stdout|stderr|tty|fd\/\d)|con)$/i;

const unquote = (word: string) => word.replace(QUOTING, '$1$2$3');
const emptyCommand = (): SimpleCommand => ({ words: [], reads: [], isRedirected: false });

/** The program's name and its arguments. */
export function invocationOf({ words }: SimpleCommand): string[] {
  const programAt = words.findIndex((word) => !BEFORE_PROGRAM.test(word));
  return programAt < 0 ? [] : words.slice(programAt);
}

/** The lines of a here-document are text, such as a note that mentions a file's name. */
function withoutHereDocuments(line: string): string {
  const rows = line.split('\n');
  const lastRowOf = new Map(rows.map((row, at) => [row.trim(), at]));
  let endMark: string | undefined;
  const kept = rows.filter((row, at) => {
    if (endMark !== undefined) {
      if (row.trim() === endMark) endMark = undefined;
      return false;
    }
    const mark = HERE_DOCUMENT.exec(row)?.[1];
    // `a << b` has no end mark, and what is fed to an interpreter is a program: both stay in view.
    if (mark && (lastRowOf.get(mark) ?? 0) > at && !FEEDS_INTERPRETER.test(row)) endMark = mark;
    return true;
  });
  return kept.join('\n');
}

/** What runs inside a word: a substitution in double quotes, or the script after `sh -c`. */
function nestedScript(word: string, earlier: string[]): string | undefined {
  const isScript =
    /^-(l?c|command)$/i.test(earlier.at(-1) ?? '') &&
    earlier.slice(-4).some((program) => SHELL.test(program));
  if (isScript || (earlier.length === 1 && earlier[0] === 'eval')) return unquote(word);
  const start = word.startsWith("'") ? -1 : word.search(/\$\(|\x60/);
  return start < 0 ? undefined : word.slice(start).replace(/"$/, '');
}

export function simpleCommands(line: string, depthLeft = 3): SimpleCommand[] {
  let current = emptyCommand();
  const commands = [current];
  let redirection: string | undefined;
  const joined = withoutHereDocuments(line).replaceAll('\\\n', ' ');
  for (const [token, arrow, separator, comment] of joined.matchAll(TOKEN)) {
    if (comment) continue;
    if (separator) {
      const next = emptyCommand();
      if (separator === '|') current.pipedTo = next;
      commands.push((current = next));
    } else if (!arrow) {
      const word = unquote(token);
      const script = depthLeft > 0 ? nestedScript(token, current.words) : undefined;
      for (const nested of script ? simpleCommands(script, depthLeft - 1) : [])
        commands.push(nested);
      if (redirection === undefined) current.words.push(word);
      else if (redirection.startsWith('<')) current.reads.push(word);
      else if (!redirection.startsWith('2')) current.isRedirected = !TERMINAL.test(word);
    }
    redirection = arrow && !/&\d$/.test(arrow) ? arrow : undefined;
  }
  return commands.filter(({ words, reads }) => words.length + reads.length > 0);
}
