import { METRIC_TABS } from '../../metrics.ts';
import {
  PERIODS,
  exportButton,
  metricCard,
  openAnalytics,
  periodTabs,
  seriesRange,
} from '../analytics/parts.ts';
import { call } from '../frame/api.ts';
import { fill, h } from '../frame/dom.ts';
import { tabs } from '../frame/tabs.ts';

const TABS = Object.keys(METRIC_TABS);

openAnalytics('账号概览', async () => {
  const data = await call('/api/galaxy/v2/creator/datacenter/account/base');
  const shown = { tab: TABS[0], period: PERIODS[0] };
  const panel = h('div');

  function show(changes) {
    const { tab, period } = Object.assign(shown, changes);
    const figures = data[period.key];
    const card = ({ label, total, unit }) => metricCard(label, figures[total], unit);
    fill(panel, seriesRange(figures.view_list), h('div.row', METRIC_TABS[tab].map(card)));
  }

  show({});
  const labels = TABS.map((tab) => `${tab}数据`);
  const showTab = (index) => show({ tab: TABS[index] });
  return [
    exportButton('account/export', () => ({ tab: shown.tab, days: shown.period.days })),
    periodTabs(PERIODS, shown.period, (period) => show({ period })),
    h('div.metric-tabs.row', tabs('div.metric-tab', labels, 0, showTab)),
    panel,
  ];
});
