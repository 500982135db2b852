import { EXIT } from '../system/errors/error.ts';
import { usageErrors } from '../system/errors/usage.ts';
import { localeLang } from '../system/message.ts';
import { skillVersion } from '../system/version.ts';
import type { Command, Outcome } from './frame/command.ts';
import { commandHelp, overview } from './frame/help.ts';
import { parseCall } from './frame/parse.ts';
import { failureOutcome, printOutcome, type Style } from './frame/print.ts';
import {
  allCommands,
  findCommand,
  groupNames,
  keepCompiledCode,
  loadGroup,
  loadScript,
} from './frame/registry.ts';

const asksForHelp = (words: string[]) => words.includes('--help') || words.includes('-h');

/** Read before anything is parsed, so that a mistake in the call is reported in the same style. */
function styleOf(words: string[]): Style {
  const asked = /--lang[= ](zh|en)\b/i.exec(words.join(' '))?.[1]?.toLowerCase();
  const lang = asked === 'zh' || asked === 'en' ? asked : localeLang();
  return { lang, json: words.includes('--json') };
}

/** Moves `--json`, `--lang` and `--account` from before the command's name to behind it. */
function nameFirst(words: string[]): string[] {
  let start = 0;
  while (/^--(json|lang|account)(=|$)/.test(words[start] ?? '')) {
    start += words[start] === '--lang' || words[start] === '--account' ? 2 : 1;
  }
  return [...words.slice(start), ...words.slice(0, start)];
}

async function call(command: Command, words: string[], commandLine: string, style: Style) {
  if (asksForHelp(words)) return { lines: commandHelp(command, commandLine) };
  try {
    const parsed = parseCall(command, words, commandLine);
    const outcome = await command.run({ ...parsed, ...style, now: Date.now() });
    process.once('exit', keepCompiledCode);
    return outcome;
  } catch (error) {
    const failure = failureOutcome(error, style);
    return { ...failure, exitCode: command.errorExitCode ?? failure.exitCode };
  }
}

function withoutCommand(words: string[], style: Style): Outcome {
  const [group = '', action = ''] = words;
  if (group === '--version') return { lines: [skillVersion()] };
  if (group === '' || group === 'help' || asksForHelp([group])) {
    return { lines: overview(allCommands()) };
  }
  if (!groupNames().includes(group)) {
    return failureOutcome(usageErrors.UNKNOWN_COMMAND(group, groupNames()), style);
  }
  const commands = loadGroup(group);
  if (asksForHelp(words)) return { lines: overview(commands) };
  const given = action.startsWith('-') ? '' : action;
  const actions = commands.map(({ name }) => name.slice(group.length + 1));
  return failureOutcome(usageErrors.UNKNOWN_COMMAND(given, actions), style);
}

function finish(outcome: Outcome, style: Style): void {
  printOutcome(outcome, style);
  process.exitCode = outcome.exitCode ?? EXIT.passed;
}

/** bin/xhs-skill.mjs */
export async function runProgram(argv: string[]): Promise<void> {
  const words = nameFirst(argv);
  const style = styleOf(words);
  const command = findCommand(words);
  if (!command) return finish(withoutCommand(words, style), style);
  const rest = words.slice(command.name.split(' ').length);
  finish(await call(command, rest, `xhs-skill ${command.name}`, style), style);
}

/** scripts/NAME.mjs: always JSON, and exit 2 only ever means that a gate failed. */
export async function runScript(name: string, words: string[]): Promise<void> {
  const style = { ...styleOf(words), json: true };
  const script = { ...loadScript(name), errorExitCode: EXIT.couldNotCheck };
  finish(await call(script, words, `node scripts/${name}.mjs`, style), style);
}
