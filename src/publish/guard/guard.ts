import { guardErrors } from '../../system/errors/guard.ts';
import { isRecord } from '../../system/json.ts';
import { exposesCookies, isCookieFile } from './cookies.ts';
import { isClearedToLift, liftsLatch } from './latch.ts';
import { simpleCommands } from './shell-words.ts';

const PATH_KEYS = ['file_path', 'path', 'glob'];
const NEVER_SHOWS_CONTENT = /^(write|glob|ls)$/i;

/** Throws if the tool call, as a PreToolUse hook receives it, must not run. */
export async function guardToolCall(call: unknown, now: number): Promise<void> {
  if (!isRecord(call)) throw guardErrors.GUARD_INPUT();
  const input = isRecord(call.tool_input) ? call.tool_input : {};

  const namesCookieFile = PATH_KEYS.some((key) => isCookieFile(String(input[key] ?? '')));
  if (namesCookieFile && !NEVER_SHOWS_CONTENT.test(String(call.tool_name))) {
    throw guardErrors.GUARD_COOKIES();
  }

  const line = [input.command ?? ''].flat().join(' ');
  const commands = simpleCommands(line);
  if (exposesCookies(line, commands)) throw guardErrors.GUARD_COOKIES();
  if (liftsLatch(line, commands) && !(await isClearedToLift(line, now))) {
    throw guardErrors.GUARD_LATCH();
  }
}
