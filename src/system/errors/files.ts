import { formatBytes } from '../bytes.ts';
import { concat, type Message, t } from '../message.ts';
import { defineErrors } from './error.ts';

export const fileErrors = defineErrors({
  FILE_NOT_FOUND: (path: string) => ({
    message: t(`找不到文件：${path}`, `No such file: ${path}`),
    hint: t(
      '请检查路径；相对路径从当前文件夹算起。',
      'Check the path. A relative path starts from the current folder.',
    ),
  }),
  FILE_IS_FOLDER: (path: string) => ({
    message: t(`${path} 是文件夹，不是文件。`, `${path} is a folder, not a file.`),
    hint: t('请给出文件的路径。', 'Give the path of a file.'),
  }),
  FILE_UNREADABLE: (path: string, cause: string) => ({
    message: t(`无法读取 ${path}（${cause}）。`, `Cannot read ${path} (${cause}).`),
    hint: t('请检查路径和文件权限。', "Check the path and the file's permissions."),
  }),
  FILE_UNWRITABLE: (path: string, cause: string) => ({
    message: t(`无法写入 ${path}（${cause}）。`, `Cannot write ${path} (${cause}).`),
    hint: t(
      '请检查路径、权限和磁盘空间，并关闭正在使用它的程序。',
      'Check the path, its permissions and the free space, and close programs that have it open.',
    ),
  }),
  FILE_TOO_LARGE: (path: string, maxBytes: number) => ({
    message: t(
      `${path} 超过了 ${formatBytes(maxBytes)} 的上限。`,
      `${path} is over the limit of ${formatBytes(maxBytes)}.`,
    ),
    hint: t('请确认没有选错文件，或把它改小。', 'Check that it is the right file, or shrink it.'),
  }),
  FILE_NOT_TEXT: (path: string) => ({
    message: t(`${path} 不是可识别的文本。`, `${path} is not text in a known encoding.`),
    hint: t(
      '请确认没有选错文件，或另存为 UTF-8（UTF-16 和 GBK 也可以）。',
      'Check that it is the right file, or save it as UTF-8 (UTF-16 and GBK also work).',
    ),
  }),
  FILE_EMPTY: (path: string) => ({
    message:
      path === '-'
        ? t('标准输入是空的。', 'Standard input is empty.')
        : t(`${path} 是空的。`, `${path} is empty.`),
    hint: t(
      '请检查生成它的那一步是否成功，然后重试。',
      'Check that the step that writes it succeeded, then try again.',
    ),
  }),
  FILE_LOCKED: (path: string) => ({
    message: t(`另一个命令正在使用 ${path}。`, `Another command is using ${path}.`),
    hint: t('等它结束后重试。', 'Wait for it to end, then try again.'),
  }),
  FORMAT_TOO_NEW: (path: string) => ({
    message: t(
      `${path} 是更新版本的 xhs-skill 写的。`,
      `${path} was written by a newer xhs-skill.`,
    ),
    hint: t('请升级 xhs-skill；文件没有被改动。', 'Update xhs-skill. The file was left as it is.'),
  }),
  JSON_BROKEN: (path: string, line: number, column: number) => ({
    message: t(
      `${path} 第 ${line} 行第 ${column} 列不是有效的 JSON。`,
      `${path} is not valid JSON at line ${line}, column ${column}.`,
    ),
    hint: t(
      '看看那里是否多了或少了逗号、用了中文引号，或在字符串里直接换了行（应写作 \\n）。',
      'Look there for a missing or extra comma, curly quotes, or a line break in a string (write \\n).',
    ),
  }),
  SHAPE_WRONG: (path: string, problems: Message) => ({
    message: concat(t(`${path} 的内容有误：`, `${path} has a mistake: `), problems),
    hint: t('请改正这些字段后重试。', 'Correct these fields and try again.'),
  }),
});
