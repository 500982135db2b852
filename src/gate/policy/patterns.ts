// Users' patterns run on untrusted text, so each goes to an engine on which it cannot hang.
import { systemCode } from '../../system/errors/error.ts';
import { gateErrors } from '../../system/errors/gate.ts';
import { spanOf } from '../quote.ts';
import type { Span } from '../text/span.ts';

/** The first match that is not empty, whatever the letter case. */
export type Pattern = (text: string) => Span | undefined;

const MOST_WAYS = 2000;
const TIME_LIMIT_MS = 2000;
const ESCAPE_OR_CLASS = /\\.|\[(?:\\.|[^\]\\])*\]/gs;

/** With no repeat and few choices, even a backtracking engine does bounded work at each place. */
function isPlain(source: string): boolean {
  if (/\\[1-9k]/.test(source)) return false;
  const skeleton = source.replace(ESCAPE_OR_CLASS, 'x').replaceAll('(?:', '(');
  if (/[*+{]|\(\?/.test(skeleton)) return false;
  // Between two brackets, n bars offer n + 1 ways, and each `?` doubles them: an upper bound.
  const choices = skeleton.split(/[()]/).map((run) => run.split('|').length);
  const optional = skeleton.split('?').length - 1;
  return choices.reduce((ways, choice) => ways * choice, 2 ** optional) <= MOST_WAYS;
}

function nativePattern(expression: RegExp): Pattern {
  return (text) => {
    for (const match of text.matchAll(expression)) {
      if (match[0] !== '') return spanOf(match);
    }
    return undefined;
  };
}

/** RE2's `\s` is ASCII alone, where JavaScript's takes in the full-width space and its kin. */
function withWideSpaces(source: string): string {
  const spaces = String.raw`\s\v\p{Z}\x{FEFF}`;
  return source.replace(ESCAPE_OR_CLASS, (part) => {
    if (part === '\\s') return `[${spaces}]`;
    if (part === '\\S') return `[^${spaces}]`;
    return part.replace(/\\./gs, (escape) => (escape === '\\s' ? spaces : escape));
  });
}

/** Undefined for what RE2 does not have: look-arounds, back-references and huge counts. */
async function linearPattern(source: string): Promise<Pattern | undefined> {
  const { RE2JS } = await import('re2js');
  let expression: InstanceType<typeof RE2JS>;
  try {
    expression = RE2JS.compile(
      withWideSpaces(RE2JS.translateRegExp(source)),
      RE2JS.CASE_INSENSITIVE,
    );
  } catch {
    return undefined;
  }
  return (text) => {
    const matcher = expression.matcher(text);
    while (matcher.find()) {
      if (matcher.end() > matcher.start()) return { start: matcher.start(), end: matcher.end() };
    }
    return undefined;
  };
}

async function timedPattern(expression: RegExp, key: string): Promise<Pattern> {
  // Only a script in a context can be interrupted in the middle of a match.
  const { Script, createContext } = await import('node:vm');
  const context = createContext({ find: nativePattern(expression), text: '' });
  const call = new Script('find(text)');
  return (text) => {
    context.text = text;
    try {
      return call.runInContext(context, { timeout: TIME_LIMIT_MS });
    } catch (error) {
      const ranOut = systemCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      throw ranOut ? gateErrors.PATTERN_TOO_SLOW(key, expression.source) : error;
    }
  };
}

async function compile(source: string, key: string, linearOnly: boolean): Promise<Pattern> {
  let expression: RegExp;
  try {
    expression = new RegExp(source, 'gi');
  } catch {
    throw gateErrors.PATTERN_BROKEN(key, source);
  }
  const safe = isPlain(source) ? nativePattern(expression) : await linearPattern(source);
  if (safe) return safe;
  if (linearOnly) throw gateErrors.PATTERN_NOT_LINEAR(key, source);
  return timedPattern(expression, key);
}

/** `key` names the list in errors. */
export function compilePatterns(sources: string[], key: string, { linearOnly = false } = {}) {
  const given = sources.map((source) => source.trim()).filter(Boolean);
  return Promise.all(given.map((source) => compile(source, key, linearOnly)));
}
