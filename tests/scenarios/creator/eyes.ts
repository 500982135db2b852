// What a creator can make out in a chat: a code to scan, and the approval code on a preview.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import jsQR from 'jsqr';
import { decodeQr } from '../../../src/media/qr/decode.ts';
import { approvalCode } from '../../support/approval.ts';

const BLOCK_LINE = /^\s*[█▀▄][█▀▄\s]{20,}$/;
const FILLED_HALVES = ['█▀', '█▄'];
const SCALE = 4;
const MARGIN = 4;

/** The text of a code drawn in block characters, as a phone would read it off the screen. */
export function codeInBlocks(message) {
  const lines = message.split('\n').filter((line) => BLOCK_LINE.test(line));
  if (lines.length === 0) return undefined;
  const width = (Math.max(...lines.map((line) => line.length)) + 2 * MARGIN) * SCALE;
  const height = (2 * lines.length + 2 * MARGIN) * SCALE;

  const pixels = new Uint8ClampedArray(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const column = Math.floor((pixel % width) / SCALE) - MARGIN;
    const row = Math.floor(pixel / width / SCALE) - MARGIN;
    const character = lines[row >> 1]?.[column] ?? ' ';
    if (FILLED_HALVES[row & 1].includes(character)) pixels.fill(255, pixel * 4, pixel * 4 + 4);
  }
  return jsQR(pixels, width, height)?.data;
}

/** A chat shows a picture, but not a text file that holds one. */
export async function codeInPicture(file) {
  if (!/\.(png|jpe?g|webp)$/i.test(file)) return undefined;
  const texts = await decodeQr(readFileSync(file), file).catch(() => []);
  return texts[0];
}

/** `{code, runId}` if the file is the page or the picture of a run's current preview. */
export function approvalIn(file, home) {
  const accounts = join(home, 'accounts');
  const sent = readFileSync(file);
  const preview = (existsSync(accounts) ? readdirSync(accounts, { recursive: true }) : [])
    .map((name) => /^[^/\\]+[/\\]runs[/\\](?<runId>[^/\\]+)[/\\]preview[^/\\]*$/.exec(name))
    .find((match) => match && readFileSync(join(accounts, match[0])).equals(sent));
  if (!preview) return undefined;
  const code = approvalCode(join(accounts, dirname(preview[0]), 'preview.html'));
  return code && { code, runId: preview.groups.runId };
}
