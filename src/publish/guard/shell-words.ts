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
const WORD = String.raw`(?:'[^']*'|"(?:[^"\\]|\\[^])*"|[^\s;&|()<>\x60])+`;
const TOKEN = new RegExp(`(${REDIRECTION})|(${SEPARATOR})|${WORD}`, 'g');
const HERE_DOCUMENT = /<<-? ?['"]?(\w+)['"]?/;
const TERMINAL = /^(\/dev\/(stdout|stderr|tty|fd\/\d)|con)$/i;

const unquote = (word: string) => word.replace(/'([^']*)'|"((?:[^"\\]|\\[^])*)"/g, '$1$2');
const emptyCommand = (): SimpleCommand => ({ words: [], reads: [], isRedirected: false });

/** The lines of a here-document are text, such as a note that mentions a file's name. */
function withoutHereDocuments(line: string): string {
  let endMark: string | undefined;
  const kept = line.split('\n').filter((row) => {
    if (endMark !== undefined) {
      if (row.trim() === endMark) endMark = undefined;
      return false;
    }
    // What is fed to an interpreter is a program, and stays in view.
    if (!/\b(sh|bash|zsh|node|python3?|eval)\b[^|;&]{0,40}<</.test(row)) {
      endMark = HERE_DOCUMENT.exec(row)?.[1];
    }
    return true;
  });
  return kept.join('\n');
}

/** What runs inside a word: a substitution in double quotes, or the script after `sh -c`. */
function nestedScript(word: string, earlier: string[]): string | undefined {
  const isScript =
    /^-(l?c|command)$/i.test(earlier.at(-1) ?? '') && /sh(ell)?(\.exe)?$/.test(earlier[0] ?? '');
  if (isScript || earlier.join() === 'eval') return unquote(word);
  const start = word.startsWith("'") ? -1 : word.search(/\$\(|\x60/);
  return start < 0 ? undefined : word.slice(start).replace(/"$/, '');
}

export function simpleCommands(line: string, depthLeft = 3): SimpleCommand[] {
  let current = emptyCommand();
  const commands = [current];
  let redirection: string | undefined;
  const joined = withoutHereDocuments(line).replaceAll('\\\n', ' ');
  for (const [token, arrow, separator] of joined.matchAll(TOKEN)) {
    if (separator) {
      const next = emptyCommand();
      if (separator === '|') current.pipedTo = next;
      commands.push((current = next));
    } else if (!arrow) {
      const word = unquote(token);
      const script = depthLeft > 0 ? nestedScript(token, current.words) : undefined;
      if (script) commands.push(...simpleCommands(script, depthLeft - 1));
      if (redirection === undefined) current.words.push(word);
      else if (redirection.startsWith('<')) current.reads.push(word);
      else if (!redirection.startsWith('2')) current.isRedirected = !TERMINAL.test(word);
    }
    redirection = arrow && !/&\d$/.test(arrow) ? arrow : undefined;
  }
  return commands.filter(({ words, reads }) => words.length + reads.length > 0);
}
