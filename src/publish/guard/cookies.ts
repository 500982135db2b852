import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { dataPath } from '../../system/paths.ts';
import { driverCalls } from './driver-calls.ts';
import { invocationOf, type SimpleCommand } from './shell-words.ts';

const OUR_FILES = ['raw_cookies.json', 'xhs_cookies.json', 'xhs_cookies_state.json'];
const COOKIE_FILE =
  /(raw|xhs)_cookies[^\s./\\]{0,40}\.json|(^|[\\/=@])cookies\.(txt|json)$|[\\/]profile[\\/]\S{0,80}Cookies/i;

/** These handle a cookie file without showing what is in it. */
const DISCREET_PROGRAMS = new Set(
  `ls dir stat file realpath basename dirname test [ [[ chmod chown rm del mv touch wc du shasum
  sha256sum md5sum echo printf test-path remove-item get-childitem out-file set-content`.split(
    /\s+/,
  ),
);
const OUR_PROGRAM = /(^|[\\/])(xhs-skill(\.mjs)?|verify_login\.mjs|agent-browser[\w.-]*|abs)$/;
const SAVES_INPUT = /^(out-file|set-content)$/i;
const SEARCHER = /^([ef]?grep|rg)$/;
const WILDCARD = /[*?]+|\{[^{}]*\}/;
const SCRIPT_READS_COOKIES = /document\.cookie|cookieStore/;
const COOKIES_IN_BATCH = /\[\W{1,4}cookies(\W{3,8}get)?\W{1,4}\]/;

export function isCookieFile(path: string): boolean {
  return COOKIE_FILE.test(path);
}

const isDataFolder = (path: string) => resolve(path) === dataPath();

/** `data/*.json` takes the cookie files in as surely as their names do. */
function globCoversCookies(word: string, entersData: boolean): boolean {
  if (word.length > 200 || !WILDCARD.test(word)) return false;
  if (!isDataFolder(dirname(word)) && !(entersData && dirname(word) === '.')) return false;
  const pieces = basename(word).split(WILDCARD);
  const ending = pieces.at(-1) ?? '';
  return OUR_FILES.some(
    (name) => pieces.every((piece) => name.includes(piece)) && name.endsWith(ending),
  );
}

function searchesCookies([program = '', ...args]: string[]): boolean {
  if (!SEARCHER.test(program)) return false;
  const isRecursive = program === 'rg' || args.some((arg) => /^-[a-z]{0,8}r/i.test(arg));
  const namesData = isRecursive && args.some(isDataFolder);
  return namesData && OUR_FILES.some((name) => existsSync(dataPath(name)));
}

/** The words that may name a file whose content the program shows. */
function shownBy([program = '', ...args]: string[]): string[] {
  if (program === 'git' && !/^(add|diff|show)$/.test(args[0] ?? '')) return [];
  if (program === 'find' && !args.some((arg) => arg.startsWith('-exec'))) return [];
  if (program === 'curl') return args.filter((_, at) => !/^-[bc]$/.test(args[at - 1] ?? ''));
  if (!SEARCHER.test(program)) return [program, ...args];
  // The first operand is what is searched for.
  const operands = args.filter((arg) => !arg.startsWith('-'));
  return operands.length > 1 ? operands.slice(1) : operands;
}

/** Our commands take cookies on standard input, and only `to-header` prints them. */
function keepsInput(command: SimpleCommand | undefined): boolean {
  const [program = '', ...args] = command ? invocationOf(command) : [];
  return OUR_PROGRAM.test(program) && !args.includes('to-header');
}

function readsCookieFile(command: SimpleCommand, entersData: boolean): boolean {
  const invocation = invocationOf(command);
  const [program = ''] = invocation;
  const isDiscreet = DISCREET_PROGRAMS.has(program.toLowerCase()) || OUR_PROGRAM.test(program);
  if (isDiscreet || keepsInput(command.pipedTo)) return false;
  const named = shownBy(invocation).concat(command.reads);
  const namesOne = named.some((word) => isCookieFile(word) || globCoversCookies(word, entersData));
  return namesOne || searchesCookies(invocation);
}

/** Whether what the command prints ends in a file or in one of our commands, not in the chat. */
function staysOutOfChat({ isRedirected, pipedTo }: SimpleCommand): boolean {
  if (isRedirected || !pipedTo) return isRedirected;
  return keepsInput(pipedTo) || SAVES_INPUT.test(invocationOf(pipedTo)[0] ?? '');
}

/** `lineAsks`: somewhere on the line stands a script or a step that asks for cookies. */
function driverPrintsCookies([action, ...rest]: string[], lineAsks: boolean): boolean {
  if (action === 'cookies') return !/^(set|clear|-h)$/.test(rest[0] ?? '');
  if (action === 'batch') return lineAsks || rest.some((step) => /^cookies( get)?$/.test(step));
  return action === 'eval' && lineAsks;
}

function printsHeader({ words }: SimpleCommand): boolean {
  const asksForIt = words.includes('to-header') && !words.includes('--help');
  return asksForIt && words.some((word) => OUR_PROGRAM.test(word));
}

export function exposesCookies(line: string, commands: SimpleCommand[]): boolean {
  const entersData = commands.some(
    ({ words: [verb, to = ''] }) => verb === 'cd' && isDataFolder(to),
  );
  if (commands.some((command) => readsCookieFile(command, entersData))) return true;

  const lineAsks = SCRIPT_READS_COOKIES.test(line) || COOKIES_IN_BATCH.test(line);
  const printers = driverCalls(commands)
    .filter(({ args }) => driverPrintsCookies(args, lineAsks))
    .map(({ command }) => command);
  return !printers.concat(commands.filter(printsHeader)).every(staysOutOfChat);
}
