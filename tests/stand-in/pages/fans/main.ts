// This page has no export button.
import {
  PERIODS,
  metricCard,
  openAnalytics,
  periodTabs,
  seriesRange,
  shareList,
} from '../analytics/parts.ts';
import { call } from '../frame/api.ts';
import { fill, h } from '../frame/dom.ts';

const PORTRAITS = { gender: '性别分布', age: '年龄分布', city: '城市分布', interest: '兴趣分布' };

openAnalytics('粉丝数据', async () => {
  const [overall, portrait] = await Promise.all([
    call('/api/galaxy/creator/data/fans/overall_new'),
    call('/api/galaxy/creator/data/fans_portrait_new'),
  ]);
  const panel = h('div');

  function show({ key }) {
    const figures = overall[key];
    const cards = [
      metricCard('总粉丝数', figures.fans_count),
      metricCard('新增粉丝数', figures.rise_fans_count),
      metricCard('流失粉丝数', figures.leave_fans_count),
    ];
    fill(panel, seriesRange(figures.fans_list), h('div.row', cards));
  }

  show(PERIODS[0]);
  const lists = Object.entries(PORTRAITS).map(([key, name]) => shareList(name, portrait[key]));
  return [periodTabs(PERIODS, PERIODS[0], show), panel, h('div.row', lists)];
});
