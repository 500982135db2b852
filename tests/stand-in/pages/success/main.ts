import { h } from '../frame/dom.ts';
import { openLayout } from '../frame/layout.ts';
import { delays, sleep } from '../frame/settings.ts';

openLayout().then(async ({ main }) => {
  main.append(h('div.success-container', h('h2', '发布成功'), h('p', '即将返回发布页')));
  await sleep(delays.successPage);
  location.assign('/publish/publish?source=&published=true');
});
