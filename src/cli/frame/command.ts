import type { Lang, Message } from '../../system/message.ts';
import type { OptionSpec } from './options.ts';

export type Line = Message | string;

export interface Outcome {
  /** Printed with `--json`; every Message in it becomes a string. Undefined prints nothing. */
  json?: unknown;
  /** Printed for a person, ending with the next step. Left out, the JSON is printed either way. */
  lines?: Line[];
  /** Printed on standard error, so that they never mix with output that is piped on. */
  warnings?: Line[];
  exitCode?: number;
}

export interface ArgumentSpec {
  /** `<NOTE>` is required, `[NOTE]` optional, and `<NOTE...>` repeats. */
  name: string;
  help: Message;
}

type OptionSpecs = Record<string, OptionSpec<unknown>>;

export interface Call<Specs extends OptionSpecs = OptionSpecs> {
  args: string[];
  options: { [Name in keyof Specs]: ReturnType<Specs[Name]['parse']> };
  account: string;
  lang: Lang;
  json: boolean;
  /** The one timestamp of this call, carried by all that it writes. */
  now: number;
}

export interface Command<Specs extends OptionSpecs = OptionSpecs> {
  /** The words that call it, such as `qr show`. */
  name: string;
  summary: Message;
  args?: ArgumentSpec[];
  /** Keyed in camel case: `tagRegistry` is `--tag-registry`. */
  options?: Specs;
  /** The exit code of every error, for a caller that gives exit codes its own meaning. */
  errorExitCode?: number;
  run(call: Call<Specs>): Outcome | Promise<Outcome>;
}

export function defineCommand<Specs extends OptionSpecs>(command: Command<Specs>): Command {
  return command as Command;
}
