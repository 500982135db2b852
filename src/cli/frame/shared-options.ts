import { usageErrors } from '../../system/errors/usage.ts';
import { t } from '../../system/message.ts';
import * as option from './options.ts';

/** The name becomes a folder, on file systems that may ignore letter case. */
function accountName(given: string[], flag: string): string {
  const name = given.at(-1);
  if (name === undefined) return 'default';
  if (/^[\p{L}\p{N}][\p{L}\p{N}_-]{0,31}$/u.test(name)) return name.normalize('NFC').toLowerCase();
  const wanted = t(
    '由文字、数字、- 或 _ 组成的名字，最多 32 个字',
    'a name of at most 32 letters, digits, - or _',
  );
  throw usageErrors.BAD_VALUE(flag, name, wanted);
}

/** Every command takes these. */
export const SHARED_OPTIONS = {
  json: option.flag(t('输出 JSON', 'print JSON')),
  lang: option.choice(['zh', 'en'], t('语言（默认跟随系统）', 'language (default: the locale)')),
  account: {
    placeholder: 'NAME',
    help: t('使用哪个账号（默认 default）', 'which account (default: default)'),
    parse: accountName,
  },
};
