import { format } from 'prettier';
import { RULES } from '../../src/gate/rules/catalogue.ts';
import type { Rule } from '../../src/gate/rules/engine/rule.ts';
import { skillPath } from '../../src/system/paths.ts';

export const REFERENCE_PATH = skillPath('docs', 'rules.md');

const INTRODUCTION = `<!-- Generated from src/gate/rules/ by: npm run docs -->

# Content rules

These rules read a note's title, body and topics, and the text in its pictures where OCR is installed. They summarise law and platform rules for the purpose of checking notes, and are not legal advice. [accuracy.md](accuracy.md) says how often they are right, and [lexicons.md](lexicons.md) how to change them.

- **Disguise changes nothing.** Full-width and look-alike letters, traditional characters, spacing, invisible characters and common stand-ins are read as the plain words. A quote shows what was really written.
- **A mention is not an offer.** Words that the note denies, warns against, asks about or puts in someone else's mouth do not count. A warning tacked on to an offer does not excuse it. Links, contact details and identity numbers count wherever they stand.
- **Weak signs add up.** With the default weights a \`high\` finding sends a note to review, and one \`medium\` or \`low\` finding passes. A hard block cannot be approved.
- **One mistake weighs once.** After a rule's first \`high\` finding its others are \`low\`, unless they are hard blocks, and it reports at most five places.`;

const asCode = (texts: string[]) => texts.map((text) => `\`${text}\``).join(', ');

function levelsOf({ signs }: Rule): string {
  const levels = signs.map((sign) => (sign.isHardBlock ? 'hard block' : sign.level));
  return [...new Set(levels)].join(', ');
}

function summaryRow(rule: Rule): string {
  return `| [\`${rule.id}\`](#${rule.id}) | ${rule.title.en} | ${rule.title.zh} | ${levelsOf(rule)} |`;
}

function section(rule: Rule): string {
  return `## ${rule.id}

${rule.message.en}

- **Basis:** ${rule.basis}
- **Fix:** ${rule.fix.en}
- **Risk path:** \`${rule.taxonomyId}\`
- **Found in:** ${asCode(rule.examples.fail)}
- **Passes:** ${asCode(rule.examples.pass)}`;
}

export function renderReference(): Promise<string> {
  const summary = [
    '| rule | about | 名称 | weight |',
    '| - | - | - | - |',
    ...RULES.map(summaryRow),
  ];
  const page = [INTRODUCTION, summary.join('\n'), ...RULES.map(section)].join('\n\n');
  return format(page, { parser: 'markdown' });
}
