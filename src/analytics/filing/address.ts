import type { ExportPage } from '#schemas/export-manifest';
import { classifyUrl } from '../../site/url.ts';
import { usageErrors } from '../../system/errors/usage.ts';
import { t } from '../../system/message.ts';
import { EXPORT_PAGES } from './pages.ts';

/** These say which figures were asked for. Any other parameter may be a token. */
const KEPT_PARAMETERS = /^(post_begin_time|post_end_time|type|page_num|page_size|note_?id)$/i;

export function cleanUrl(address: string): string {
  if (!URL.canParse(address)) return '';
  const { origin, pathname, searchParams } = new URL(address);
  const query = String(
    new URLSearchParams([...searchParams].filter(([name]) => KEPT_PARAMETERS.test(name))),
  );
  return origin + pathname + (query && `?${query}`);
}

/** The address that a person gave for a download or a screenshot. */
export function givenAddress(address: string): { url: string; page?: NonNullable<ExportPage> } {
  const { kind, page } = classifyUrl(address);
  const url = cleanUrl(address);
  if (kind !== 'creator') {
    throw usageErrors.BAD_VALUE(
      '--url',
      url || address,
      t('创作服务平台页面的网址', 'the address of a Creator Center page'),
    );
  }
  return { url, page: EXPORT_PAGES.find((known) => known === page) };
}
