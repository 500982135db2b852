// Loads the bundles in dist/, and keeps V8's compiled code for the next call: compiling is most of
// what a quick command costs. Node 22 can do this itself; Node 20 cannot.
const fs = require('node:fs');
const { createRequire } = require('node:module');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');

const ROOT = join(__dirname, '..');
const notYetKept = [];

/** V8 checks only the length of the source, so the cache starts with the identity of its file. */
function stampOf(file) {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats) {
    console.error('尚未构建：请先在技能文件夹里运行 npm install');
    console.error("Not built yet: run npm install in the skill's folder first.");
    process.exit(1);
  }
  return Buffer.from(`${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}\n`);
}

function keptCode(cacheFile, stamp) {
  try {
    const kept = fs.readFileSync(cacheFile);
    return kept.subarray(0, stamp.length).equals(stamp) ? kept.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

/** `name` is such as `commands/check`. Returns the bundle's exports. */
exports.loadBundle = (name) => {
  const file = join(ROOT, 'dist', `${name}.cjs`);
  const cacheFile = join(ROOT, '.cache', 'code', `${name}.${process.version}`);
  const stamp = stampOf(file);
  const cachedData = keptCode(cacheFile, stamp);
  // The build keeps bundles to ASCII, which needs no decoding.
  const source = `(function (module, require, __filename, __dirname) {${fs.readFileSync(file, 'latin1')}\n})`;
  const script = new Script(source, { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected) notYetKept.push({ cacheFile, stamp, script });

  const bundle = { exports: {} };
  script.runInThisContext()(bundle, createRequire(file), file, dirname(file));
  return bundle.exports;
};

/** Call it after a command has done its work, when the functions that it uses are compiled too. */
exports.keepCompiledCode = () => {
  for (const { cacheFile, stamp, script } of notYetKept.splice(0)) {
    try {
      const partFile = `${cacheFile}.${process.pid}`;
      fs.mkdirSync(dirname(cacheFile), { recursive: true });
      fs.writeFileSync(partFile, Buffer.concat([stamp, script.createCachedData()]), {
        flush: true,
      });
      fs.renameSync(partFile, cacheFile);
    } catch {
      // A skill in a read-only folder only starts a little slower.
    }
  }
};
