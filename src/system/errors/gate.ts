import { formatBytes } from '../bytes.ts';
import { t } from '../message.ts';
import { defineErrors } from './error.ts';

export const gateErrors = defineErrors({
  KEY_MISSPELT: (path: string, given: string, meant: string) => ({
    message: t(
      `${path} 里的 ${given} 不是已知字段，照这样写不会生效。`,
      `${given} in ${path} is not a known key, so it would have no effect.`,
    ),
    hint: t(
      `是不是想写 ${meant}？如果是你自己的字段，请换个名字。`,
      `Did you mean ${meant}? If the key is your own, rename it.`,
    ),
  }),
  PATTERN_BROKEN: (key: string, pattern: string) => ({
    message: t(
      `${key} 里有无效的正则表达式：${pattern}`,
      `${key} holds a broken pattern: ${pattern}`,
    ),
    hint: t(
      '请检查括号是否配对；在 JSON 里反斜杠要写两个（\\\\d）。',
      'Check that its brackets pair up. In JSON a backslash is written twice (\\\\d).',
    ),
  }),
  PATTERN_NOT_LINEAR: (key: string, pattern: string) => ({
    message: t(
      `${key} 里的正则表达式可能长时间运行：${pattern}`,
      `${key} holds a pattern that can run away: ${pattern}`,
    ),
    hint: t(
      '请去掉环视、反向引用和过大的重复次数。',
      'Write it without look-arounds, back-references or large repeat counts.',
    ),
  }),
  PATTERN_TOO_SLOW: (key: string, pattern: string) => ({
    message: t(
      `${key} 里的正则表达式超时，这篇笔记没有检查完：${pattern}`,
      `A pattern in ${key} ran out of time, so the note was not checked: ${pattern}`,
    ),
    hint: t(
      '请去掉其中的环视和反向引用，它就不会再超时。',
      'Write it without look-arounds and back-references, and it cannot run out of time.',
    ),
  }),
  PACK_POLICY_KEY: (pack: string, key: string, allowed: string[]) => ({
    message: t(`规则包 ${pack} 不能设置 ${key}。`, `The pack ${pack} may not set ${key}.`),
    hint: t(
      `规则包只能收紧规则，可以设置：${allowed.join('、')}。`,
      `A pack can only tighten the rules. It may set: ${allowed.join(', ')}.`,
    ),
  }),
  PACK_POLICY_LOOSENS: (pack: string, key: string, standard: unknown) => ({
    message: t(`规则包 ${pack} 放宽了 ${key}。`, `The pack ${pack} loosens ${key}.`),
    hint: t(
      `规则包只能收紧规则：请删掉这一项，或写得比 ${standard} 更严。`,
      `A pack can only tighten the rules. Leave the key out, or make it stricter than ${standard}.`,
    ),
  }),
  LINE_TOO_LONG: (maxBytes: number) => ({
    message: t(
      `它超过了 ${formatBytes(maxBytes)} 的上限。`,
      `It is over the limit of ${formatBytes(maxBytes)}.`,
    ),
    hint: t('每行只放一篇笔记。', 'Put one note on each line.'),
  }),
  LINE_NOT_TEXT: () => ({
    message: t('它不是可识别的文本。', 'It is not text in a known encoding.'),
    hint: t('请把文件另存为 UTF-8。', 'Save the file as UTF-8.'),
  }),
  LINE_NOT_JSON: () => ({
    message: t('它不是有效的 JSON。', 'It is not valid JSON.'),
    hint: t(
      '每行应是一个完整的对象：{"id": …, "title": …, "body": …}',
      'Each line must be one whole object: {"id": …, "title": …, "body": …}',
    ),
  }),
});
