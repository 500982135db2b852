// The call for traffic sources is in no site map, which gives `site learn` something to find.
import { DATACENTER, metricCard, noData, openAnalytics, shareList } from '../analytics/parts.ts';
import { call } from '../frame/api.ts';
import { h } from '../frame/dom.ts';

openAnalytics('笔记详情', async () => {
  const query = { note_id: new URLSearchParams(location.search).get('noteId') };
  const base = await call(`${DATACENTER}/note/base`, { query }).catch(() => undefined);
  if (!base) return noData();

  const { source_list: sources } = await call(`${DATACENTER}/note/traffic/source`, { query });
  return h(
    'div.note-detail',
    h('h3.note-title', base.note_info.title),
    h(
      'div.row',
      metricCard('曝光', base.impl_count),
      metricCard('观看', base.view_count),
      metricCard('封面点击率', base.cover_click_rate, '%'),
    ),
    sources.length > 0 ? shareList('观看来源', sources) : h('p', '观看满100后可查看来源'),
  );
});
