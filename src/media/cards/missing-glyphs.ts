// The renderer draws a box for a character that no font has, and says nothing. So each character
// is drawn small, and compared with one that is certain to be missing.
import type { Renderer } from '@takumi-rs/core';
import { box, words } from './nodes.ts';

const NEVER_ASSIGNED = '\u{10FFFF}';
const CELL = 24;
const CELL_BYTES = CELL * CELL * 4;
const CELLS_AT_ONCE = 300;
/** Spaces, joiners, variation selectors and the keycap have no shape of their own. */
const SHAPELESS = /[\s\p{Cf}\uFE00-\uFE0F\u20E3\u{E0100}-\u{E01EF}]/u;

async function drawCells(renderer: Renderer, fontFamilies: string[], characters: string[]) {
  const style = { width: CELL, height: CELL, flexShrink: 0, overflow: 'hidden' };
  const cells = characters.map((character) => box(style, words(character)));
  const column = box({ flexDirection: 'column', fontSize: 16, lineHeight: `${CELL}px` }, ...cells);
  const size = { width: CELL, height: CELL * characters.length };
  const pixels = await renderer.render(column, { ...size, fontFamilies, format: 'raw' });
  return characters.map((_, at) => pixels.subarray(at * CELL_BYTES, (at + 1) * CELL_BYTES));
}

/** The characters of `text` that none of the families can draw, once each. */
export async function missingGlyphs(renderer: Renderer, fontFamilies: string[], text: string) {
  const characters = [...new Set(text)].filter((character) => !SHAPELESS.test(character));
  const missing: string[] = [];
  for (let start = 0; start < characters.length; start += CELLS_AT_ONCE) {
    const batch = characters.slice(start, start + CELLS_AT_ONCE);
    const [tofu, ...cells] = await drawCells(renderer, fontFamilies, [NEVER_ASSIGNED, ...batch]);
    missing.push(...batch.filter((_, at) => tofu && cells[at]?.equals(tofu)));
  }
  return missing;
}
