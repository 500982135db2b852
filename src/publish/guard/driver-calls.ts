import { invocationOf, type SimpleCommand } from './shell-words.ts';

export interface DriverCall {
  command: SimpleCommand;
  /** From the driver's own command on, such as `network unroute`. */
  args: string[];
}

/** The driver answers to three names, and its native binaries add the platform to one of them. */
const DRIVER = /(^|[\\/])(agent-browser[\w.@-]*|abs(\.cmd|\.ps1)?)$/;
const VARIABLE = /^\$\{?\w+\}?$/;
const WATCHED = ['network', 'batch', 'cookies', 'eval'];
/** Programs that only print or search their arguments, so naming the driver does not run it. */
const TALKS_ONLY = /^(echo|printf|grep|rg|git|man|which)$/;

function argsOf(command: SimpleCommand): string[] | undefined {
  const words = invocationOf(command);
  const [program = ''] = words;
  const driverAt = VARIABLE.test(program) ? 0 : words.findIndex((word) => DRIVER.test(word));
  if (driverAt < 0 || TALKS_ONLY.test(program) || words.includes('--help')) return undefined;
  const rest = words.slice(driverAt + 1).filter((word) => word !== '--json');
  // Options and their values may come first; any other word there is the command itself.
  const commandAt = rest.findIndex(
    (word, at) =>
      WATCHED.includes(word) || !(word.startsWith('-') || rest[at - 1]?.startsWith('-')),
  );
  return commandAt < 0 ? undefined : rest.slice(commandAt);
}

export function driverCalls(commands: SimpleCommand[]): DriverCall[] {
  return commands.flatMap((command) => {
    const args = argsOf(command);
    return args ? [{ command, args }] : [];
  });
}
