// A command's first word names its bundle, so a call loads that one file and no other.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { skillPath } from '../../system/paths.ts';
import type { Command } from './command.ts';

interface Loader {
  loadBundle(name: string): { commands: Command[]; script: Command };
  keepCompiledCode(): void;
}

const loader: Loader = createRequire(import.meta.url)(skillPath('bin', 'load.cjs'));

export const { keepCompiledCode } = loader;

export function groupNames(): string[] {
  return readdirSync(skillPath('dist', 'commands')).map((file) => file.replace(/\.cjs$/, ''));
}

export function loadGroup(group: string): Command[] {
  return loader.loadBundle(`commands/${group}`).commands;
}

export function loadScript(name: string): Command {
  return loader.loadBundle(`scripts/${name}`).script;
}

export function allCommands(): Command[] {
  return groupNames().flatMap(loadGroup);
}

/** The command that `words` call. `guard settings` wins over `guard`. */
export function findCommand([group = '', action]: string[]): Command | undefined {
  const commands = groupNames().includes(group) ? loadGroup(group) : [];
  const named = (wanted: string) => commands.find(({ name }) => name === wanted);
  return named(`${group} ${action}`) ?? named(group);
}
