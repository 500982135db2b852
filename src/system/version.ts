import { readFileSync } from 'node:fs';
import { skillPath } from './paths.ts';

interface Manifest {
  version: string;
  engines: { node: string };
  dependencies: Record<string, string>;
}

export function skillManifest(): Manifest {
  return JSON.parse(readFileSync(skillPath('package.json'), 'utf8'));
}

export function skillVersion(): string {
  return skillManifest().version;
}
