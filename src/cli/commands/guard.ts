import { guardToolCall } from '../../publish/guard/guard.ts';
import { MB } from '../../system/bytes.ts';
import { EXIT } from '../../system/errors/error.ts';
import { readJson } from '../../system/json.ts';
import { t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';

export const commands = [
  defineCommand({
    name: 'guard',
    summary: t(
      'PreToolUse 钩子：从标准输入读取工具调用，退出码 2 表示拦下',
      'A PreToolUse hook: reads a tool call on standard input, and exits 2 to block it',
    ),
    // A host runs the call after any other exit code, and a guard that could not judge must block.
    errorExitCode: EXIT.refused,
    async run({ now }) {
      await guardToolCall(readJson('-', 32 * MB), now);
      return { json: { ok: true }, lines: [] };
    },
  }),
];
