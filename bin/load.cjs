// Shared by the command and the scripts, so that a clone that was never built says so in words.
try {
  module.exports = require('../dist/cli/main.cjs');
} catch (error) {
  if (error.code !== 'MODULE_NOT_FOUND') throw error;
  console.error('尚未构建：请先在技能文件夹里运行 npm install');
  console.error("Not built yet: run npm install in the skill's folder first.");
  process.exit(1);
}
