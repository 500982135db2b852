import { readFileSync } from 'node:fs';
import { skillPath } from './paths.ts';

export function skillVersion(): string {
  return JSON.parse(readFileSync(skillPath('package.json'), 'utf8')).version;
}
