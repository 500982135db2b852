import { Command as Parser, CommanderError } from 'commander';
import { usageErrors } from '../../system/errors/usage.ts';
import type { Call, Command } from './command.ts';
import { flagOf, type OptionSpec } from './options.ts';
import { SHARED_OPTIONS } from './shared-options.ts';

export type ParsedCall = Pick<Call, 'args' | 'options' | 'account'>;
type Specs = Record<string, OptionSpec<unknown>>;

function usageError(error: CommanderError, specs: Specs, commandLine: string): Error {
  const subject = /'([^']*)'/.exec(error.message)?.[1] ?? '';
  if (error.code === 'commander.excessArguments') return usageErrors.EXTRA_ARGUMENT(commandLine);
  if (error.code !== 'commander.unknownOption') {
    return usageErrors.MISSING_OPTION(subject, commandLine);
  }
  const [flag = subject] = subject.split('=');
  return usageErrors.UNKNOWN_OPTION(flag, Object.keys(specs).map(flagOf));
}

function parserFor(command: Command, specs: Specs): Parser {
  const parser = new Parser()
    .helpOption(false)
    .showSuggestionAfterError(false)
    .configureOutput({ outputError: () => undefined })
    .exitOverride();
  for (const { name } of command.args ?? []) parser.argument(name);
  const collect = (value: string, earlier: string[] = []) => [...earlier, value];
  for (const [name, { placeholder }] of Object.entries(specs)) {
    parser.option(flagOf(name) + (placeholder ? ` <${placeholder}>` : ''), '', collect);
  }
  return parser;
}

/** `commandLine` is how the user calls the command, for hints. */
export function parseCall(command: Command, words: string[], commandLine: string): ParsedCall {
  const specs: Specs = { ...command.options, ...SHARED_OPTIONS };
  const parser = parserFor(command, specs);
  try {
    parser.parse(words, { from: 'user' });
  } catch (error) {
    throw error instanceof CommanderError ? usageError(error, specs, commandLine) : error;
  }
  const options: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries(specs)) {
    const given: string[] = parser.getOptionValue(name) ?? [];
    if (spec.isRequired && !given.some(Boolean)) {
      throw usageErrors.MISSING_OPTION(`${flagOf(name)} ${spec.placeholder}`, commandLine);
    }
    options[name] = spec.parse(given, flagOf(name));
  }
  return { args: parser.args, options, account: options.account as string };
}
