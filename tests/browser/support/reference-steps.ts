// Browser tests run the commands as the references print them, so a reference cannot drift.
import { readFileSync } from 'node:fs';
import { skillPath } from '../../../src/system/paths.ts';

const STEP = /<!-- step: (?<name>\S+) -->\s*```sh\r?\n(?<commands>[^]*?)```/g;
const PLACEHOLDER = /\b[A-Z][A-Z\d_]*\b/g;

/** The block after `<!-- step: NAME -->`, with each value put in as it is, as an agent would. */
export function stepIn(markdown, name, values = {}) {
  const steps = [...markdown.matchAll(STEP)].map((match) => match.groups);
  const named = steps.filter((step) => step.name === name);
  if (named.length !== 1) {
    const names = steps.map((step) => step.name).join(', ');
    throw new Error(`${named.length} steps are named ${name}. The steps are: ${names}`);
  }

  const commands = named[0].commands.replaceAll('\r\n', '\n');
  const placeholders = commands.match(PLACEHOLDER) ?? [];
  const unused = Object.keys(values).filter((word) => !placeholders.includes(word));
  if (unused.length > 0) throw new Error(`Step ${name} has no ${unused.join(', ')}:\n${commands}`);
  return commands.replace(PLACEHOLDER, (word) => values[word] ?? word);
}

export function referenceStep(reference, name, values) {
  return stepIn(readFileSync(skillPath('references', `${reference}.md`), 'utf8'), name, values);
}
