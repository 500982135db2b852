import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { dataPath } from '../../system/paths.ts';
import { driverCalls } from './driver-calls.ts';
import type { SimpleCommand } from './shell-words.ts';

const OUR_FILES = ['raw_cookies.json', 'xhs_cookies.json', 'xhs_cookies_state.json'];
const COOKIE_FILE =
  /(raw|xhs)_cookies[\w-]{0,40}\.json|(^|[\\/=@])cookies\.(txt|json)$|[\\/]profile[\\/]\S{0,80}Cookies/i;

/** These handle a cookie file without showing what is in it. */
const DISCREET_PROGRAM =
  /^(ls|dir|stat|test|\[|chmod|rm|del|mv|touch|wc|du|echo|printf|test-path|remove-item|get-childitem|out-file|set-content)$/i;
const OUR_PROGRAM = /(^|[\\/])(xhs-skill(\.mjs)?|verify_login\.mjs|agent-browser[\w.-]*|abs)$/;
const RUNS_ANOTHER = /^(node|npx|env|&|\w+=.*)$/;
const SAVES_INPUT = /^(out-file|set-content)$/i;

export function isCookieFile(path: string): boolean {
  return COOKIE_FILE.test(path);
}

const programOf = ({ words }: SimpleCommand) =>
  words.find((word) => !RUNS_ANOTHER.test(word) && !word.startsWith('-')) ?? '';

/** `data/*.json` takes the cookie files in as surely as their names do. */
function globCoversCookies(word: string): boolean {
  if (!/[*?]/.test(word) || word.length > 200 || resolve(dirname(word)) !== dataPath())
    return false;
  const pieces = basename(word).split(/[*?]+/);
  const ending = pieces.at(-1) ?? '';
  return OUR_FILES.some(
    (name) => pieces.every((piece) => name.includes(piece)) && name.endsWith(ending),
  );
}

function searchesCookies(words: string[]): boolean {
  const [program = '', ...args] = words;
  const isRecursive = program === 'rg' || args.some((arg) => /^-[a-z]{0,8}r/i.test(arg));
  if (!/^(grep|rg)$/.test(program) || !isRecursive) return false;
  const namesData = args.some((arg) => resolve(arg) === dataPath());
  return namesData && OUR_FILES.some((name) => existsSync(dataPath(name)));
}

function readsCookieFile(command: SimpleCommand): boolean {
  const program = programOf(command);
  if (DISCREET_PROGRAM.test(program) || OUR_PROGRAM.test(program)) return false;
  if (program === 'git' && !/^(add|diff|show)$/.test(command.words[1] ?? '')) return false;
  const named = [...command.words, ...command.reads];
  const namesOne = named.some((word) => isCookieFile(word) || globCoversCookies(word));
  return namesOne || searchesCookies(command.words);
}

/** Whether what the command prints ends in a file or in one of our commands, not in the chat. */
function staysOutOfChat({ isRedirected, pipedTo }: SimpleCommand): boolean {
  if (isRedirected || !pipedTo) return isRedirected;
  const program = programOf(pipedTo);
  const isOurs = OUR_PROGRAM.test(program) && !pipedTo.words.includes('to-header');
  return isOurs || SAVES_INPUT.test(program);
}

function driverPrintsCookies([action, ...rest]: string[]): boolean {
  if (action === 'cookies') return !/^(set|clear|--help|-h)$/.test(rest[0] ?? '');
  if (action === 'batch') return rest.some((step) => /^cookies( get)?$/.test(step));
  return action === 'eval' && rest.some((script) => /document\.cookie|cookieStore/.test(script));
}

export function exposesCookies(commands: SimpleCommand[]): boolean {
  const printsHeader = ({ words }: SimpleCommand) =>
    words.includes('to-header') && words.some((word) => OUR_PROGRAM.test(word));
  const printers = [
    ...commands.filter(printsHeader),
    ...driverCalls(commands).flatMap(({ command, args }) =>
      driverPrintsCookies(args) ? command : [],
    ),
  ].filter(({ words }) => !words.includes('--help'));
  return commands.some(readsCookieFile) || !printers.every(staysOutOfChat);
}
