import { join } from 'node:path';
import type { learnFrom } from '../../site/learn/learn.ts';
import { CONFIDENCE } from '../../site/learn/report.ts';
import { concat, t } from '../../system/message.ts';
import { quoteForShell } from '../../system/shell.ts';
import type { Line } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';

const MOST_SHOWN = 20;

export function learntLines({
  folder,
  openapi,
  report,
  endpoints,
  gaps,
}: ReturnType<typeof learnFrom>): Line[] {
  const listed = endpoints
    .slice(0, MOST_SHOWN)
    .map(({ name, method, path, confidence, reader }) =>
      concat(
        `  ${name}  ${method} ${path}  `,
        CONFIDENCE[confidence],
        reader ? t('，有读取器草稿', ', reader drafted') : '',
      ),
    );
  const draft = endpoints.find(({ reader, in_site_map: isKnown }) => reader && !isKnown)?.reader;
  const file = draft && quoteForShell(join(folder, draft));
  const next = file
    ? t(
        `按 references/repair.md 用 xhs-skill site repair 试用草稿，如 ${file}`,
        `Try a draft such as ${file} with xhs-skill site repair, as references/repair.md shows.`,
      )
    : t(
        `站点地图之外没有可读的接口；缺口见 ${report}`,
        `No call outside the site map could be read. See ${report} for the gaps.`,
      );
  return [
    t(`接口：${endpoints.length} 个`, `Endpoints: ${endpoints.length}`),
    ...listed,
    ...gaps.map((gap) => concat('! ', gap)),
    t(`已写入 ${openapi} 和 ${report}`, `Wrote ${openapi} and ${report}`),
    nextStep(next),
  ];
}
