import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { skillPath } from '../../src/system/paths.ts';
import type { Scratch } from './case.ts';

// NODE_EXTRA_CA_CERTS slows every Node start, which would flatter each ratio.
const LEFT_OUT = /^(XHS_|OPENAI_|NODE_EXTRA_CA_CERTS$|NODE_OPTIONS$)/;

export function createScratch(): Scratch {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'xhs-bench-')));
  const inherited = Object.entries(process.env).filter(([name]) => !LEFT_OUT.test(name));
  const env = { ...Object.fromEntries(inherited), XHS_HOME: join(folder, 'home') };
  return {
    folder,
    env,
    write(name, content) {
      const path = join(folder, name);
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, isRaw ? content : JSON.stringify(content));
      return path;
    },
    cli(args) {
      const words = [skillPath('bin', 'xhs-skill.mjs'), ...args];
      return execFileSync(process.execPath, words, { cwd: folder, env, encoding: 'utf8' });
    },
  };
}
