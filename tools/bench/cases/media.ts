import { pathToFileURL } from 'node:url';
import { skillPath } from '../../../src/system/paths.ts';
import type { BenchCase } from '../case.ts';

/** Loaded by address, because tests are not written for the type checker. */
const testMedia = () => import(pathToFileURL(skillPath('tests', 'support', 'media.ts')).href);

export const cases: BenchCase[] = [
  {
    name: 'qr show, 1920x1080 screenshot',
    maxStarts: 7,
    maxMegabytes: 200,
    async prepare(scratch) {
      const { LOGIN_URL, makePicture } = await testMedia();
      const qr = { text: LOGIN_URL, size: 160, left: 1300, top: 400 };
      const screenshot = await makePicture({ width: 1920, height: 1080, format: 'png', qr });
      return { args: ['qr', 'show', '--in', scratch.write('login.png', screenshot)] };
    },
  },
  {
    name: 'media fit, nine 12-megapixel photos',
    maxStarts: 60,
    maxMegabytes: 500,
    runs: 5,
    async prepare(scratch) {
      const { makePhoto } = await testMedia();
      const photos: string[] = [];
      for (let seed = 1; seed <= 9; seed++) {
        // As a phone stores them: all lying on their side, and every other one to be turned.
        const photo = { width: 4032, height: 3024, orientation: seed % 2 ? 1 : 6, gps: true, seed };
        photos.push(scratch.write(`photo-${seed}.jpg`, await makePhoto(photo)));
      }
      return { args: ['media', 'fit', ...photos, '--out', 'fitted'] };
    },
  },
];
