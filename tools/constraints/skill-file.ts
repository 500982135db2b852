import { parse } from 'yaml';
import { type Constraint, filesIn, type Tree } from './tree.ts';

const MOST_LINES = 150;
/** Read as `env.NAME`, or named in a list of variables to carry over. */
const VARIABLE = /\benv\.([A-Z][A-Z_]+)|\benv\['([^']+)'\]|'((?:XHS|AGENT_BROWSER)_[A-Z_]+)'/g;

export function skillMetadata(tree: Tree) {
  const frontMatter = /^---\n([^]*?)\n---/.exec(tree.get('SKILL.md') ?? '')?.[1];
  return parse(frontMatter ?? '')?.metadata ?? {};
}

function variablesRead(tree: Tree): Set<string> {
  const uses = filesIn(tree, /^src\/(?!.*\.test\.ts$)/).flatMap(([, text]) => [
    ...text.matchAll(VARIABLE),
  ]);
  return new Set(uses.map((use) => use.slice(1).join('')));
}

/** SKILL.md stays short, leads to every reference, and declares every variable that we read. */
export const skillFile: Constraint = (tree) => {
  const text = tree.get('SKILL.md') ?? '';
  const declared: { name: string }[] = skillMetadata(tree).openclaw?.envVars ?? [];
  const lines = text.trimEnd().split('\n').length;
  return [
    ...(lines > MOST_LINES ? [`SKILL.md has ${lines} lines`] : []),
    ...filesIn(tree, /^references\//)
      .filter(([path]) => !text.includes(path))
      .map(([path]) => `SKILL.md does not lead to ${path}`),
    ...[...variablesRead(tree)]
      .filter((variable) => !declared.some(({ name }) => name === variable))
      .map((variable) => `SKILL.md does not declare ${variable}`),
  ];
};
