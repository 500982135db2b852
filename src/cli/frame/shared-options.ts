import { usageErrors } from '../../system/errors/usage.ts';
import { t } from '../../system/message.ts';
import { DEFAULT_ACCOUNT } from '../../system/paths.ts';
import * as option from './options.ts';

const ACCOUNT_NAME = /^(?!-)[\w\u3400-\u9FFF-]{1,32}$/;

/** The name becomes a folder, on file systems that may ignore letter case. */
function accountName(given: string[], flag: string): string {
  const name = given.at(-1) ?? (process.env.XHS_ACCOUNT || DEFAULT_ACCOUNT);
  if (ACCOUNT_NAME.test(name)) return name.toLowerCase();
  const wanted = t(
    '由汉字、字母、数字、- 或 _ 组成的名字，最多 32 个字',
    'a name of at most 32 Chinese characters, letters, digits, - or _',
  );
  throw usageErrors.BAD_VALUE(flag, name, wanted);
}

/** Every command takes these. */
export const SHARED_OPTIONS = {
  json: option.flag(t('输出 JSON', 'print JSON')),
  lang: option.choice(['zh', 'en'], t('语言（默认跟随系统）', 'language (default: the locale)')),
  account: {
    placeholder: 'NAME',
    help: t(
      '使用哪个账号（默认 XHS_ACCOUNT 或 default）',
      'which account (else XHS_ACCOUNT, else default)',
    ),
    parse: accountName,
  },
};
