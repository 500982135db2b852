import { concat, type Message, t } from '../../system/message.ts';
import type { Command, Line } from './command.ts';
import { flagOf, type OptionSpec } from './options.ts';
import { SHARED_OPTIONS } from './shared-options.ts';

const USAGE = t('用法：', 'Usage: ');

function table(rows: [string, Message][]): Line[] {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, help]) => concat(`  ${term.padEnd(width)}  `, help));
}

export function optionTerm(name: string, { placeholder }: OptionSpec<unknown>): string {
  return placeholder ? `${flagOf(name)} ${placeholder}` : flagOf(name);
}

/** What must follow the command's name: its arguments and its required options. */
export function synopsis(command: Command): string[] {
  const needed = Object.entries(command.options ?? {}).filter(([, spec]) => spec.isRequired);
  return [
    ...(command.args ?? []).map(({ name }) => name),
    ...needed.map(([name, spec]) => optionTerm(name, spec)),
  ];
}

export function commandHelp(command: Command, commandLine: string): Line[] {
  const options = Object.entries({ ...command.options, ...SHARED_OPTIONS });
  return [
    concat(USAGE, [commandLine, ...synopsis(command)].join(' ')),
    '',
    command.summary,
    '',
    ...table([
      ...(command.args ?? []).map(({ name, help }): [string, Message] => [name, help]),
      ...options.map(([name, spec]): [string, Message] => [optionTerm(name, spec), spec.help]),
    ]),
  ];
}

export function overview(commands: Command[]): Line[] {
  return [
    concat(USAGE, t('xhs-skill 命令 [选项]', 'xhs-skill COMMAND [OPTIONS]')),
    '',
    ...table(commands.map(({ name, summary }) => [name, summary])),
    '',
    t('某个命令的选项：xhs-skill 命令 --help', "A command's options: xhs-skill COMMAND --help"),
  ];
}
