// Checks, expands, folds and packs config/lexicons/, and draws compact tables from
// opencc-js and tlds, so that a review spends no time on any of it.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import type { Lexicon, WordClass } from '#schemas/lexicon';
import { Converter } from 'opencc-js/t2cn';
import { WORD_GRAPH_PATH } from '../../src/gate/text/word-graph-format.ts';
import { skillPath } from '../../src/system/paths.ts';
import { isUpToDate } from './freshness.ts';
import { wordGraph } from './word-graph.ts';
import { expandEntry } from './word-notation.ts';

const FIRST_IDEOGRAPH = 0x4e00;
const LAST_IDEOGRAPH = 0x9fff;

function writeModule(name: string, constants: Record<string, unknown>): void {
  const lines = Object.entries(constants).map(([constant, value]) => {
    const literal = JSON.stringify(value);
    return typeof value === 'string'
      ? `export const ${constant}: string = ${literal};\n`
      : `export const ${constant} = ${literal} as const;\n`;
  });
  writeFileSync(skillPath('generated', `${name}.ts`), lines.join(''));
}

function traditionalTable(): { TRADITIONAL: string; SIMPLIFIED: string } {
  const simplify = Converter({ from: 'tw', to: 'cn' });
  const table = { TRADITIONAL: '', SIMPLIFIED: '' };
  for (let code = FIRST_IDEOGRAPH; code <= LAST_IDEOGRAPH; code++) {
    const character = String.fromCharCode(code);
    // Twice, since a few simplified forms are themselves variants, and folding must be stable.
    const simple = simplify(simplify(character));
    const simpleCode = simple.charCodeAt(0);
    // A form outside the common block is one that nobody types, so no word holds it.
    if (simple === character || simpleCode < FIRST_IDEOGRAPH || simpleCode > LAST_IDEOGRAPH)
      continue;
    table.TRADITIONAL += character;
    table.SIMPLIFIED += simple;
  }
  return table;
}

async function readLexicons(): Promise<Map<string, Lexicon>> {
  const { validate } = await import('#schemas/lexicon');
  const lexicons = new Map<string, Lexicon>();
  for (const file of readdirSync(skillPath('config', 'lexicons')).sort()) {
    if (!file.endsWith('.json')) continue;
    const value: unknown = JSON.parse(readFileSync(skillPath('config', 'lexicons', file), 'utf8'));
    if (!validate(value)) throw new Error(`${file} does not fit schemas/lexicon.schema.json`);
    lexicons.set(basename(file, '.json'), value);
  }
  return lexicons;
}

function inputFiles(): string[] {
  const folders = ['config/lexicons', 'src/gate/text', 'tools/build'].map((name) =>
    skillPath(name),
  );
  const files = folders.flatMap((folder) => readdirSync(folder).map((file) => join(folder, file)));
  return [...folders, ...files, skillPath('package-lock.json')];
}

export async function compileLexicons(): Promise<void> {
  const outputs = [WORD_GRAPH_PATH, skillPath('generated', 'word-classes.ts')];
  if (outputs.every((output) => isUpToDate(output, inputFiles()))) return;
  writeModule('traditional', traditionalTable());
  // Folding needs the table that was just written.
  const { fold } = await import('../../src/gate/text/fold.ts');
  const wordsOf = ({ words }: WordClass) =>
    words
      .flatMap((line) => line.trim().split(/ +/))
      .flatMap(expandEntry)
      .map((word) => fold(word).text);

  const classes = new Map<string, string[]>();
  const lists: Record<string, string> = {};
  for (const [name, lexicon] of await readLexicons()) {
    for (const [key, wordClass] of Object.entries(lexicon.classes ?? {})) {
      classes.set(`${name}.${key}`, wordsOf(wordClass));
    }
    for (const [key, list] of Object.entries(lexicon.lists ?? {})) {
      lists[`${name}.${key}`] = wordsOf(list).join(' ');
    }
  }
  const topLevelDomains: string[] = createRequire(import.meta.filename)('tlds');
  lists['links.real_endings'] = topLevelDomains.filter((tld) => /^[a-z]+$/.test(tld)).join(' ');

  writeModule('word-lists', { LISTS: lists });
  mkdirSync(dirname(WORD_GRAPH_PATH), { recursive: true });
  // ASCII, because decoding this much UTF-8 would cost a review a millisecond or two.
  writeFileSync(WORD_GRAPH_PATH, wordGraph([...classes.values()]));
  writeModule('word-classes', { CLASSES: [...classes.keys()] });
}
