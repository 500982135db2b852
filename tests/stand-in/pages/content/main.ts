import { DAY } from '../../../../src/system/time.ts';
import {
  DATACENTER,
  PERIODS,
  dateRange,
  exportButton,
  noData,
  openAnalytics,
  periodTabs,
} from '../analytics/parts.ts';
import { call } from '../frame/api.ts';
import { fill, h } from '../frame/dom.ts';
import { noteTable } from './table.ts';

const PAGE_SIZE = 10;
const RANGES = [...PERIODS, { label: '近半年', days: 182 }];
const FIRST_RANGE = RANGES[1];

function pagination(total, page, goTo) {
  function step(selector, label, wanted) {
    const exists = wanted >= 1 && wanted <= Math.ceil(total / PAGE_SIZE);
    return h(selector, exists ? { onclick: () => goTo(wanted) } : { disabled: '' }, label);
  }
  return h(
    'div.d-pagination.row',
    h('span.d-pagination-total', `共 ${total} 条`),
    step('button.d-pagination-prev', '上一页', page - 1),
    h('span.d-pagination-current', String(page)),
    step('button.d-pagination-next', '下一页', page + 1),
  );
}

openAnalytics('内容分析', async () => {
  const panel = h('div');
  let filter;

  async function showPage(page) {
    const query = { ...filter, page_size: PAGE_SIZE, page_num: page };
    const { total, note_infos } = await call(`${DATACENTER}/note/analyze/list`, { query });
    fill(
      panel,
      dateRange(query.post_begin_time, query.post_end_time),
      total === 0 ? noData() : [noteTable(note_infos), pagination(total, page, showPage)],
    );
  }

  function showRange({ days }) {
    filter = { post_begin_time: Date.now() - days * DAY, post_end_time: Date.now(), type: 0 };
    return showPage(1);
  }

  await showRange(FIRST_RANGE);
  return [
    exportButton('note/analyze/export', () => filter),
    periodTabs(RANGES, FIRST_RANGE, showRange),
    panel,
  ];
});
