import { t } from '../message.ts';
import { defineErrors, EXIT } from './error.ts';

export const guardErrors = defineErrors({
  GUARD_LATCH: () => ({
    message: t(
      '已拦下：笔记尚未放行，不能解除发布锁。',
      'Blocked: the latch stays on until the note is cleared.',
    ),
    hint: t(
      '运行 xhs-skill publish status 查看下一步；publish clear 通过后，再单独解除。不发了就关闭浏览器。',
      'Run xhs-skill publish status for the next step. Lift it in a call of its own once publish clear has passed. If nothing is to go out, close the browser.',
    ),
    exitCode: EXIT.refused,
  }),
  GUARD_COOKIES: () => ({
    message: t(
      '已拦下：这会把 cookie 带进对话，拿到它的人就能登录这个账号。',
      'Blocked: this would bring cookies into the chat, and whoever holds them holds the account.',
    ),
    hint: t(
      '把输出写入文件；想了解 cookie 的情况，用 xhs-skill cookies status --in FILE。',
      'Send the output to a file. To learn about the cookies, use xhs-skill cookies status --in FILE.',
    ),
    exitCode: EXIT.refused,
  }),
  GUARD_INPUT: () => ({
    message: t('标准输入不是一次工具调用。', 'Standard input is not a tool call.'),
    hint: t(
      'guard 是 PreToolUse 钩子，需要带 tool_name 和 tool_input 的 JSON；配置方法见 docs/guard.md。',
      'guard is a PreToolUse hook and takes JSON with tool_name and tool_input: see docs/guard.md.',
    ),
  }),
});
