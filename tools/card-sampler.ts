// Draws docs/images/cards.png from the real command's output: npx tsx tools/card-sampler.ts
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import { skillPath } from '../src/system/paths.ts';
import { installExtra } from './install-extra.ts';

const THEMES = ['paper', 'pop', 'night'];
const [WIDTH, HEIGHT, GAP] = [360, 481, 16];

function drawCards(theme: string, folder: string): string[] {
  const note = skillPath('examples', 'cards.md');
  const args = ['cards', note, '--theme', theme, '--out', join(folder, theme), '--json'];
  const env = { ...process.env, XHS_HOME: folder, XHS_EXTRAS_DIR: installExtra('fonts') };
  const printed = execFileSync(process.execPath, [skillPath('bin', 'xhs-skill.mjs'), ...args], {
    env,
  });
  return JSON.parse(String(printed)).cards;
}

const folder = mkdtempSync(join(tmpdir(), 'xhs-cards-'));
const tiles = THEMES.flatMap((theme, column) => {
  const cards = drawCards(theme, folder);
  return [cards[0], cards[column + 1]].map(async (file, row) => ({
    input: await sharp(file).resize(WIDTH, HEIGHT).toBuffer(),
    left: column * (WIDTH + GAP),
    top: row * (HEIGHT + GAP),
  }));
});
const size = { width: THEMES.length * (WIDTH + GAP) - GAP, height: 2 * HEIGHT + GAP };
await sharp({ create: { ...size, channels: 4, background: '#0000' } })
  .composite(await Promise.all(tiles))
  .png({ palette: true, effort: 10 })
  .toFile(skillPath('docs', 'images', 'cards.png'));
rmSync(folder, { recursive: true });
