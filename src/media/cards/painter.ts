// Draws boxes and text into a picture, with the best Chinese font that this machine has.
import { existsSync } from 'node:fs';
import type { MeasuredNode, RegisteredFamily, Renderer } from '@takumi-rs/core';
import { MB } from '../../system/bytes.ts';
import { cardErrors } from '../../system/errors/cards.ts';
import { fileErrors } from '../../system/errors/files.ts';
import { readBytes } from '../../system/read-file.ts';
import { findFonts, type FontFiles } from './fonts.ts';
import { missingGlyphs } from './missing-glyphs.ts';
import type { Node } from './nodes.ts';

export interface Painter {
  /** The Chinese family in use. */
  font: string;
  /** A `fontFamily` for code. */
  monospace: string;
  /** A PNG. Without a height it is as tall as its content. */
  draw(node: Node, size: { width: number; height?: number }): Promise<Buffer>;
  measure(node: Node, width: number): Promise<MeasuredNode>;
  missingGlyphs(text: string): Promise<string[]>;
}

const MOST_FONT_BYTES = 200 * MB;
/** Simplified characters, which a Japanese or Korean font lacks. */
const PROBE = '这说们';

async function newRenderer(): Promise<Renderer> {
  const takumi = await import('@takumi-rs/core').catch(() => {
    throw cardErrors.RENDERER_MISSING();
  });
  return new takumi.Renderer();
}

/** A damaged or unreadable font holds no family, and the next one is tried. */
async function register(renderer: Renderer, file: string): Promise<RegisteredFamily[]> {
  try {
    return await renderer.registerFont({ data: readBytes(file, MOST_FONT_BYTES) });
  } catch {
    return [];
  }
}

/** A collection holds the Japanese, Korean and Traditional cuts of the same characters too. */
function simplifiedFamily(families: RegisteredFamily[]): string | undefined {
  const names = families.map(({ name }) => name).filter((name) => !name.startsWith('.'));
  return names.find((name) => / (?:SC|GB|CN)\b/.test(name) && !/Mono|HW/.test(name)) ?? names[0];
}

async function chineseFamily(renderer: Renderer, candidates: string[][]) {
  for (const files of candidates) {
    const [regular = []] = await Promise.all(files.map((file) => register(renderer, file)));
    const family = simplifiedFamily(regular);
    if (family && (await missingGlyphs(renderer, [family], PROBE)).length === 0) return family;
  }
  return undefined;
}

/**
 * Throws RENDERER_MISSING or CHINESE_FONT_MISSING, each with the line that mends it.
 * `ownFont` is a file to draw with in place of the machine's Chinese font.
 */
export async function openPainter(
  fonts: FontFiles = findFonts(),
  ownFont?: string,
): Promise<Painter> {
  if (ownFont && !existsSync(ownFont)) throw fileErrors.FILE_NOT_FOUND(ownFont);
  const renderer = await newRenderer();
  const font = await chineseFamily(renderer, ownFont ? [[ownFont]] : fonts.chinese);
  if (!font) throw ownFont ? cardErrors.FONT_UNUSABLE(ownFont) : cardErrors.CHINESE_FONT_MISSING();
  const familyIn = async (file?: string) =>
    file === undefined ? [] : (await register(renderer, file)).slice(0, 1).map(({ name }) => name);
  const [emoji, symbols, monospace] = await Promise.all([
    familyIn(fonts.emoji),
    familyIn(fonts.symbols),
    familyIn(fonts.monospace),
  ]);
  const fontFamilies = [font, ...emoji, ...symbols];
  const options = { fontFamilies, lang: 'zh-CN' };
  return {
    font,
    monospace: [...monospace, ...fontFamilies].map((name) => JSON.stringify(name)).join(', '),
    draw: (node, size) => renderer.render(node, { ...options, ...size, format: 'png' }),
    measure: (node, width) => renderer.measure(node, { ...options, width }),
    missingGlyphs: (text) => missingGlyphs(renderer, fontFamilies, text),
  };
}
