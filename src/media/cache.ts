// What was worked out once about a file. An entry that is absent, damaged or from another version
// is a miss, and a cache that cannot be written is no cache: neither can change a verdict.
import { readFileSync } from 'node:fs';
import { homePath } from '../system/paths.ts';

interface Cache<Value> {
  read(key: string): Value | undefined;
  write(key: string, value: Value): Promise<void>;
}

/** FNV-1a, which notices a changed digit where a schema would not, and needs no node:crypto. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/** Raise `version` whenever the same file would now give another value. Keys are file names. */
export function defineCache<Value>(name: string, version: number): Cache<Value> {
  const fileOf = (key: string) => homePath('cache', name, `${key}.json`);
  const seal = (key: string, value: unknown) => checksum(key + JSON.stringify(value));
  return {
    read(key) {
      try {
        const entry = JSON.parse(readFileSync(fileOf(key), 'utf8'));
        const isSound = entry.version === version && entry.checksum === seal(key, entry.value);
        return isSound ? entry.value : undefined;
      } catch {
        return undefined;
      }
    },
    async write(key, value) {
      const { writeJson } = await import('../system/write-file.ts');
      try {
        writeJson(fileOf(key), { version, checksum: seal(key, value), value }, { durable: false });
      } catch {
        // The work is done again next time.
      }
    },
  };
}
