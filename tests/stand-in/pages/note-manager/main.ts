import './note-manager.css';
import { call } from '../frame/api.ts';
import { fill, h } from '../frame/dom.ts';
import { openLayout } from '../frame/layout.ts';
import { tabs } from '../frame/tabs.ts';
import { noteCard } from './card.ts';

const LAST_PAGE = -1;
const NEAR_THE_END = { rootMargin: '200px' };

async function fetchPage(tab, page) {
  const data = await call('/api/galaxy/v2/creator/note/user/posted', { query: { tab, page } });
  if (data.notes) return { notes: data.notes, next: data.page, total: data.tags[0].notes_count };
  const notes = data.items.map((item) => ({
    ...item,
    id: item.note_id,
    display_title: item.title,
    time: item.posted_at,
  }));
  return { notes, next: data.next_page, total: data.total };
}

function whenScrolledTo(element) {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      resolve();
    }, NEAR_THE_END);
    observer.observe(element);
  });
}

async function loadPages(tab, cards, foot, showTotal) {
  for (let page = 0; page !== LAST_PAGE;) {
    if (page > 0) await whenScrolledTo(foot);
    fill(foot, h('div.list-loading', '加载中'));
    const { notes, next, total } = await fetchPage(tab, page);
    showTotal(total);
    cards.append(...notes.map(noteCard));
    fill(foot);
    page = next;
  }
  const isEmpty = cards.childElementCount === 0;
  fill(foot, isEmpty ? h('div.list-empty', '暂无笔记') : h('div.list-end', '没有更多了'));
}

openLayout().then(({ main }) => {
  const panel = h('div');
  const labels = tabs('div.tab-item', ['全部', '已发布', '审核中', '未通过'], 0, showTab);
  const showTotal = (total) => fill(labels[0], `全部 ${total}`);

  function showTab(tab) {
    const [cards, foot] = [h('div.note-list'), h('div.list-foot')];
    fill(panel, cards, foot);
    loadPages(tab, cards, foot, showTotal).catch(() =>
      fill(foot, h('div.list-error', '加载失败，请稍后重试')),
    );
  }

  main.append(h('h2', '笔记管理'), h('div.note-tabs.row', labels), panel);
  showTab(0);
});
