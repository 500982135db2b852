import { h } from '../frame/dom.ts';
import { openLayout } from '../frame/layout.ts';

function shortcut(label, target) {
  const onclick = () => location.assign(`/publish/publish?source=official&target=${target}`);
  return h('div.publish-card.clickable', { onclick }, label);
}

openLayout().then(({ main, account }) => {
  main.append(
    h(
      'div.personal',
      h('h2.account-name', account.userName),
      h('p.description-text', `小红书账号: ${account.redId}`),
    ),
    h('h3', '新的创作'),
    h('div.row', shortcut('发布图文笔记', 'image'), shortcut('发布视频笔记', 'video')),
  );
});
