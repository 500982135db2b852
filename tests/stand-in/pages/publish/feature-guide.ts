import { h } from '../frame/dom.ts';

const SEEN = 'feature-guide-seen';

/** Covers the form until its button is clicked, once for each browser. Escape does nothing. */
export function showFeatureGuide() {
  if (localStorage.getItem(SEEN)) return;
  function onclick() {
    localStorage.setItem(SEEN, '1');
    guide.remove();
  }
  const guide = h(
    'div.feature-guide',
    h('div', h('h3', '图片可以编辑啦'), h('button.feature-guide__btn', { onclick }, '我知道了')),
  );
  document.body.append(guide);
}
