// A scratch folder with its own XHS_HOME, in which the built commands run as a user runs them.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { skillPath } from '../../src/system/paths.ts';

const folders = [];
process.on('exit', () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'xhs-')));
  folders.push(folder);
  return folder;
}

/** The environment without anything that would point a test at the developer's own accounts. */
export function cleanEnv() {
  const own = /^(XHS_|OPENAI_|AGENT_BROWSER_|LC_|LANG$|NODE_EXTRA_CA_CERTS$|NODE_TEST_CONTEXT$)/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
}

/** Resolves to `{code, stdout, stderr, json}`. It never blocks, so a test can serve requests. */
export function runProcess(program, args, { input = '', ...options } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, options);
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
    }
    child.on('error', reject);
    child.on('close', (code) =>
      resolve({
        code,
        ...output,
        get json() {
          return JSON.parse(output.stdout);
        },
      }),
    );
    // A command may end without reading its input.
    child.stdin.on('error', () => undefined).end(input);
  });
}

export function workspace(extraEnv = {}) {
  const folder = scratchFolder();
  const path = (...parts) => join(folder, ...parts);
  const env = { ...cleanEnv(), LANG: 'en_US.UTF-8', XHS_HOME: path('home'), ...extraEnv };
  const node = (file, args, options = {}) =>
    runProcess(process.execPath, [file, ...args], {
      cwd: folder,
      ...options,
      env: { ...env, ...options.env },
    });
  return {
    folder,
    env,
    path,
    /** Text and bytes are written as they are, anything else as JSON. Returns the path. */
    write(name, content) {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), isRaw ? content : JSON.stringify(content, null, 2));
      return path(name);
    },
    read: (name) => readFileSync(path(name), 'utf8'),
    cli: (args, options) => node(skillPath('bin', 'xhs-skill.mjs'), args, options),
    script: (name, args, options) => node(skillPath('scripts', `${name}.mjs`), args, options),
  };
}
