// The kinds of option. Each turns what was typed into a typed value, or refuses it.
import { usageErrors } from '../../system/errors/usage.ts';
import { type Message, t } from '../../system/message.ts';
import { parseTime } from '../../system/time.ts';

export interface OptionSpec<Value> {
  help: Message;
  /** What stands after the flag in the help. A switch has none. */
  placeholder?: string;
  isRequired?: boolean;
  /** `given` holds one string for each time that the flag was typed. */
  parse(given: string[], flag: string): Value;
}

const ON = ['on', '1', 'true', 'yes', 'y'];
const OFF = ['off', '0', 'false', 'no', 'n'];

function valued<Value>(
  placeholder: string,
  help: Message,
  read: (text: string, flag: string) => Value,
): OptionSpec<Value | undefined> {
  return {
    placeholder,
    help,
    parse: (given, flag) => given.map((text) => read(text, flag)).at(-1),
  };
}

export function flag(help: Message): OptionSpec<boolean> {
  return { help, parse: (given) => given.length > 0 };
}

export function text(placeholder: string, help: Message): OptionSpec<string | undefined> {
  return valued(placeholder, help, (value) => value);
}

export function choice<const Choice extends string>(choices: readonly Choice[], help: Message) {
  return valued(choices.join('|'), help, (value, flagName) => {
    const chosen = choices.find((known) => known.toLowerCase() === value.trim().toLowerCase());
    if (chosen === undefined) throw usageErrors.BAD_CHOICE(flagName, value, choices);
    return chosen;
  });
}

export function toggle(help: Message) {
  return valued('on|off', help, (value, flagName) => {
    const word = value.trim().toLowerCase();
    if (ON.includes(word) || OFF.includes(word)) return ON.includes(word);
    throw usageErrors.BAD_CHOICE(flagName, value, [...ON, ...OFF]);
  });
}

export function integer(help: Message, { min = 0, max = 1_000_000 } = {}) {
  return valued('N', help, (value, flagName) => {
    const number = /^-?\d+$/.test(value.trim()) ? Number(value) : NaN;
    if (number >= min && number <= max) return number;
    const wanted = t(` ${min} 到 ${max} 的整数`, `a whole number from ${min} to ${max}`);
    throw usageErrors.BAD_VALUE(flagName, value, wanted);
  });
}

/** Milliseconds since the epoch. Without a zone, what was typed is Beijing time. */
export function time(help: Message) {
  return valued('TIME', help, (value, flagName) => {
    const parsed = parseTime(value);
    if (parsed !== undefined) return parsed;
    const wanted = t(
      '北京时间，如 "2026-03-01 19:30"',
      'a Beijing time such as "2026-03-01 19:30"',
    );
    throw usageErrors.BAD_VALUE(flagName, value, wanted);
  });
}

export function required<Value>(spec: OptionSpec<Value | undefined>): OptionSpec<Value> {
  return { ...spec, isRequired: true } as OptionSpec<Value>;
}

export function withDefault<Value>(
  spec: OptionSpec<Value | undefined>,
  fallback: NoInfer<Value>,
): OptionSpec<Value> {
  return { ...spec, parse: (given, flagName) => spec.parse(given, flagName) ?? fallback };
}

export function repeated<Value>(spec: OptionSpec<Value | undefined>): OptionSpec<Value[]> {
  return {
    ...spec,
    parse: (given, flagName) => given.map((value) => spec.parse([value], flagName) as Value),
  };
}

export function flagOf(optionName: string): string {
  return `--${optionName.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}
