import type { Command } from '../../src/cli/frame/command.ts';
import { flagOf } from '../../src/cli/frame/options.ts';
import { findCommand, groupNames, loadScript } from '../../src/cli/frame/registry.ts';
import { SHARED_OPTIONS } from '../../src/cli/frame/shared-options.ts';
import { simpleCommands } from '../../src/publish/guard/shell-words.ts';
import { type Constraint, filesIn, manifestOf, MANUAL, type Tree } from './tree.ts';

const CODE = /```(\w*)\n([^]*?)```|`([^`\n]+)`/g;
const PLACEHOLDER = /^[A-Z…[]/;

function commandLinesIn(markdown: string): string[][] {
  return [...markdown.matchAll(CODE)]
    .map(([, language, block, inline]) => inline ?? (language === 'sh' ? block : undefined) ?? '')
    .flatMap((code) => simpleCommands(code.replace(/(^|\s)# .*/g, '').replaceAll('\\|', '|')))
    .map(({ words }) => words);
}

function unknownFlag(command: Command, words: string[]): string | undefined {
  const known = Object.keys({ ...command.options, ...SHARED_OPTIONS, help: true }).map(flagOf);
  return words
    .map((word) => /^\[?(--[\w-]+)/.exec(word)?.[1])
    .find((flag) => flag !== undefined && !known.includes(flag));
}

function mistakeInCall(words: string[]): string | undefined {
  const [group = '-', action = '-'] = words;
  if (group.startsWith('-') || PLACEHOLDER.test(group)) return undefined;
  const command = findCommand(words);
  if (command) return unknownFlag(command, words);
  const namesOnlyGroup = groupNames().includes(group) && !/^[a-z]/.test(action);
  return namesOnlyGroup ? undefined : 'command';
}

function mistakeIn(words: string[], tree: Tree): string | undefined {
  const [program = '', ...rest] =
    words[0] === 'node' || words[0] === 'npx' ? words.slice(1) : words;
  if (/(^|bin\/)xhs-skill(\.mjs)?$/.test(program)) return mistakeInCall(rest);
  const script = /^scripts\/(\w+)\.mjs$/.exec(program)?.[1];
  if (script) return tree.has(program) ? unknownFlag(loadScript(script), rest) : 'script';
  const npmScript = program === 'npm' && rest[0] === 'run' ? rest[1] : undefined;
  return npmScript && !(npmScript in manifestOf(tree).scripts) ? 'npm script' : undefined;
}

/** Every command in the manual exists in the build, and takes the flags that it is shown with. */
export const documentedCommands: Constraint = (tree) =>
  filesIn(tree, MANUAL).flatMap(([path, text]) =>
    commandLinesIn(text).flatMap((words) => {
      const mistake = mistakeIn(words, tree);
      return mistake ? [`${path}: unknown ${mistake} in "${words.join(' ')}"`] : [];
    }),
  );
