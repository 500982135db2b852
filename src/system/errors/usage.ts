import { concat, type Message, t } from '../message.ts';
import { didYouMean } from '../spelling.ts';
import { defineErrors, EXIT } from './error.ts';

const seeHelp = (command: string) =>
  t(`用法见 ${command} --help`, `For usage, run: ${command} --help`);

export const usageErrors = defineErrors({
  UNKNOWN_COMMAND: (given: string, known: string[]) => ({
    message: given
      ? t(`没有这个命令：${given}`, `Unknown command: ${given}`)
      : t('缺少命令。', 'A command is missing.'),
    hint: didYouMean(given, known),
    exitCode: EXIT.refused,
  }),
  UNKNOWN_OPTION: (given: string, known: string[]) => ({
    message: t(`没有这个选项：${given}`, `Unknown option: ${given}`),
    hint: didYouMean(given, known),
  }),
  MISSING_OPTION: (missing: string, command: string) => ({
    message: t(`缺少 ${missing}`, `Missing ${missing}`),
    hint: seeHelp(command),
    exitCode: EXIT.refused,
  }),
  EXTRA_ARGUMENT: (command: string) => ({
    message: t(
      '多了参数；含空格的路径或文字要加引号。',
      'Too many arguments; put quotes around a path or text that holds a space.',
    ),
    hint: seeHelp(command),
  }),
  BAD_CHOICE: (flag: string, given: string, choices: readonly string[]) => ({
    message: t(`${flag} 不能是“${given}”。`, `${flag} cannot be "${given}".`),
    hint: didYouMean(given, choices),
  }),
  BAD_VALUE: (flag: string, given: string, wanted: Message) => ({
    message: t(`${flag} 不能是“${given}”。`, `${flag} cannot be "${given}".`),
    hint: concat(t('请给出', 'Give '), wanted, t('。', '.')),
  }),
  INTERNAL: (cause: string) => ({
    message: t(`xhs-skill 内部出错（${cause}）。`, `xhs-skill failed unexpectedly (${cause}).`),
    hint: t(
      '请把所用的命令告诉维护者；设置 XHS_DEBUG=1 可显示出错位置。',
      'Tell the maintainers which command you ran. XHS_DEBUG=1 shows where it failed.',
    ),
  }),
});
