// The header and the menu round every page that needs a login.
import './base.css';
import { call } from './api.ts';
import { h } from './dom.ts';

const MENU = {
  发布笔记: '/publish/publish?source=official',
  首页: '/new/home',
  笔记管理: '/new/note-manager',
  账号概览: '/statistics/account/v2',
  内容分析: '/statistics/data-analysis',
  粉丝数据: '/statistics/fans-data',
};

const menuItem = ([label, url]) =>
  h('div.menu-item', { onclick: () => location.assign(url) }, label);

/** Draws the frame at once, logged in or not, and resolves when the site has said who this is. */
export async function openLayout() {
  const name = h('span.name-box');
  const main = h('main.page');
  document.body.append(
    h('header.header', h('span.logo', '创作服务平台'), h('div.user-info', name)),
    h('nav.menu', Object.entries(MENU).map(menuItem)),
    main,
  );
  const account = await call('/api/galaxy/user/info');
  name.textContent = account.userName;
  return { main, account };
}
