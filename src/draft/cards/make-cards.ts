import { resolve } from 'node:path';
import { unfilledProblems } from '../../gate/checks/no-unfilled-fields.ts';
import type { Decision, Finding } from '../../gate/finding.ts';
import { loadVerifyPolicy } from '../../gate/form/verify-note.ts';
import { withPositions } from '../../gate/positions.ts';
import { reviewTexts } from '../../gate/review/review-texts.ts';
import { findFonts } from '../../media/cards/fonts.ts';
import { CARD } from '../../media/cards/geometry.ts';
import { layOutCards, wordsOn } from '../../media/cards/layout.ts';
import { lookOf } from '../../media/cards/look.ts';
import type { Node } from '../../media/cards/nodes.ts';
import { openPainter, type Painter } from '../../media/cards/painter.ts';
import { readTheme } from '../../media/cards/theme.ts';
import type { FieldText } from '../../note/fields.ts';
import type { BodyLine } from '../../note/markdown/body.ts';
import { findInCatalogue } from '../catalogue.ts';
import { saveCards } from './folder.ts';
import { type CoverOptions, readCardText } from './text.ts';
import { countWarnings, glyphWarnings, pictureWarnings } from './warnings.ts';

export interface CardOptions extends CoverOptions {
  out: string;
  theme: string;
  font?: string;
}

export interface Cards {
  /** The texts that the findings point into. */
  fields: FieldText[];
  decision: Decision;
  findings: Finding[];
  /** Absent unless the text passed. */
  drawn?: {
    theme: string;
    font: string;
    files: string[];
    removed: string[];
    missingGlyphs: string[];
  };
}

/** Each takes a thread and about 20 MB. */
const DRAWN_AT_ONCE = 3;

/** Braces in code belong to the code, as in a tutorial on templates. */
function unfilledFields(fields: FieldText[], body: BodyLine[]): Finding[] {
  const code = body.flatMap(({ kind, spans }) =>
    spans.filter((span) => kind === 'code' || span.code),
  );
  return unfilledProblems(fields)
    .filter(({ quote }) => !code.some(({ text }) => text.includes(quote)))
    .map((problem) => ({ ...problem, id: 'no_unfilled_fields', severity: 'error' }));
}

async function drawAll(cards: Node[], painter: Painter): Promise<Buffer[]> {
  const pictures: Buffer[] = [];
  for (let start = 0; start < cards.length; start += DRAWN_AT_ONCE) {
    const batch = cards.slice(start, start + DRAWN_AT_ONCE);
    pictures.push(...(await Promise.all(batch.map((card) => painter.draw(card, CARD)))));
  }
  return pictures;
}

/** Words in a picture can be checked later only by OCR, so none are drawn that do not pass now. */
export async function makeCards(path: string, options: CardOptions): Promise<Cards> {
  const { name: themeName, path: themePath } = findInCatalogue('cardThemes', options.theme);
  const theme = readTheme(themePath);
  const { note, text, fields } = await readCardText(path, options);
  const review = await reviewTexts(fields, { sponsored: note.sponsored });
  const unfilled = unfilledFields(fields, text.body);
  const findings = [...unfilled, ...review.findings];
  const decision = unfilled.length > 0 ? 'block' : review.decision;
  if (decision !== 'pass') return { fields, decision, findings: withPositions(findings, note) };

  const painter = await openPainter(findFonts(), options.font);
  const cards = await layOutCards(text, lookOf(theme, painter));
  const missingGlyphs = await painter.missingGlyphs(wordsOn(text));
  const saved = saveCards(resolve(options.out), await drawAll(cards, painter));
  const warnings = [
    ...countWarnings(cards.length, loadVerifyPolicy().media.max_images),
    ...glyphWarnings(missingGlyphs, fields),
    ...pictureWarnings(note.body),
  ];
  const drawn = { theme: themeName, font: painter.font, ...saved, missingGlyphs };
  return { fields, decision, findings: withPositions([...warnings, ...findings], note), drawn };
}
