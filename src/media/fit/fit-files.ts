import { existsSync, statSync } from 'node:fs';
import { extname, parse, resolve } from 'node:path';
import { mediaErrors } from '../../system/errors/media.ts';
import { writeFile } from '../../system/write-file.ts';
import { isSameFile } from '../same-file.ts';
import { mapTwoAtATime } from '../two-at-a-time.ts';
import {
  fitPicture,
  type FitSettings,
  type FittedPicture,
  type OutputFormat,
} from './fit-picture.ts';

export interface FittedFile extends Omit<FittedPicture, 'content'> {
  input: string;
  output: string;
}

const MOST_FILES = 50;
const FORMAT_OF: Record<string, OutputFormat> = { '.jpg': 'jpeg', '.jpeg': 'jpeg', '.png': 'png' };
const OTHER_PICTURE = /^\.(webp|gif|avif|hei[cf]|tiff?|bmp)$/;

const isFolder = (path: string) => existsSync(path) && statSync(path).isDirectory();

/** The format that `out` names, or undefined if it names a folder. */
function formatNamedBy(out: string): OutputFormat | undefined {
  if (/[\\/]$/.test(out) || isFolder(out)) return undefined;
  const extension = extname(out).toLowerCase();
  if (OTHER_PICTURE.test(extension)) throw mediaErrors.FIT_OUTPUT_FORMAT(out);
  return FORMAT_OF[extension];
}

function freeName(folder: string, input: string, format: OutputFormat, taken: string[]): string {
  const stem = input === '-' ? 'picture' : parse(input).name;
  for (let count = 1; ; count++) {
    const name = `${stem}-3x4${count > 1 ? `-${count}` : ''}.${format === 'png' ? 'png' : 'jpg'}`;
    const path = resolve(folder, name);
    if (!taken.some((other) => isSameFile(other, path))) return path;
  }
}

/** `out` is a file for one picture, or a folder. Nothing is written unless every picture fits. */
export async function fitFiles(
  inputs: string[],
  out: string,
  settings: Omit<FitSettings, 'format'>,
): Promise<FittedFile[]> {
  if (inputs.length > MOST_FILES) throw mediaErrors.FIT_TOO_MANY(MOST_FILES);
  if (inputs.some((input) => isSameFile(input, out)) && !isFolder(out)) {
    throw mediaErrors.OUTPUT_IS_INPUT(out);
  }
  const format = formatNamedBy(out);
  if (format && inputs.length > 1) throw mediaErrors.FIT_NEEDS_FOLDER(out);

  const pictures = await mapTwoAtATime(inputs, async (input) => ({
    input,
    ...(await fitPicture(input, { ...settings, format })),
  }));
  const taken = [...inputs];
  return pictures.map(({ content, ...picture }) => {
    const output = format ? resolve(out) : freeName(out, picture.input, picture.format, taken);
    taken.push(output);
    writeFile(output, content, { durable: false });
    return { ...picture, output };
  });
}
