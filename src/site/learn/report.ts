// report.md: the findings for a person.
import { concat, type Lang, type Message, say, t } from '../../system/message.ts';
import type { EndpointFindings } from './findings.ts';
import type { Learnt } from './learn.ts';
import type { Paging } from './paging.ts';

export const CONFIDENCE: Record<EndpointFindings['confidence'], Message> = {
  high: t('把握高', 'high confidence'),
  medium: t('把握中等', 'medium confidence'),
  low: t('把握低', 'low confidence'),
};

function pagingLine({
  parameter,
  size_parameter: size,
  items,
  total,
  pages_seen: seen,
}: Paging): Message {
  const part = (label: Message, name: string | null) => (name ? concat(label, `\`${name}\``) : '');
  return concat(
    part(t('分页：按 ', 'Paging: by '), parameter),
    part(t('，每页条数 ', ', page size in '), size),
    part(t('，列表在 ', ', list in '), items),
    part(t('，总数在 ', ', total in '), total),
    t(`；录到 ${seen} 页。`, `; pages recorded: ${seen}.`),
  );
}

function endpointLines(endpoint: Learnt['endpoints'][number]): (Message | string)[] {
  const { name, method, path, calls, samples, statuses, pages, paging, reader } = endpoint;
  const facts = [
    concat(
      CONFIDENCE[endpoint.confidence],
      t(
        `：${calls} 次请求，${samples} 个成功样本`,
        `: calls ${calls}, successful samples ${samples}`,
      ),
      ` (HTTP ${statuses.join(', ')})`,
    ),
    endpoint.in_site_map && t('站点地图里已有。', 'The site map has it already.'),
    pages.length > 0 && concat(t('来自页面：', 'Made by the page: '), pages.join(', ')),
    endpoint.signed &&
      t(
        '由页面签名，只能读取页面自己收到的回复。',
        "Signed by the page: only the page's own answers can be read.",
      ),
    paging && pagingLine(paging),
    reader && concat(t('读取器草稿：', 'Draft reader: '), `\`${reader}\``),
    ...endpoint.gaps.map((gap) => concat(t('缺口：', 'Gap: '), gap)),
  ];
  const bullets = facts.flatMap((fact) => (fact ? concat('- ', fact) : []));
  return ['', `## ${name}`, '', `\`${method} ${path}\``, '', ...bullets];
}

export function reportOf({ requests, endpoints, gaps }: Learnt, lang: Lang): string {
  const used = endpoints.reduce((sum, { calls }) => sum + calls, 0);
  const lines = [
    t('# 从录制中了解到的接口', '# Endpoints learnt from a recording'),
    '',
    t(
      `共 ${requests} 个请求，其中 ${used} 个是创作服务平台的数据请求，归为 ${endpoints.length} 个接口。这里只有名称和类型，没有任何值；没有重放任何请求。`,
      `Requests: ${requests}. Data calls of the Creator Center: ${used}. Endpoints: ${endpoints.length}. Only names and types are kept, never values, and nothing was replayed.`,
    ),
    ...gaps.flatMap((gap) => ['', gap]),
    ...endpoints.flatMap(endpointLines),
  ];
  return lines.map((line) => `${say(line, lang)}\n`).join('');
}
