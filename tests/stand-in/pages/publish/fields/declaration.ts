import { h } from '../../frame/dom.ts';
import { option, select } from '../controls.ts';

const DECLARATIONS = ['虚构演绎，仅供娱乐', '笔记含AI合成内容', '内容包含营销广告'];
const SOURCES = ['自主拍摄', '来源转载'];

export function declarationField(common) {
  const row = (label) => option('div.custom-option', () => control.choose(label), label);

  function dropdown() {
    const submenu = h('div.submenu', { hidden: '' }, SOURCES.map(row));
    const open = () => submenu.removeAttribute('hidden');
    const entry = h(
      'div.custom-option.clickable',
      { onclick: open, onmouseenter: open },
      '内容来源声明',
    );
    return h(
      'div.d-options-wrapper',
      DECLARATIONS.map(row),
      h('div.submenu-entry', entry, submenu),
    );
  }

  const control = select('添加内容类型声明', common.declaration, dropdown);
  return {
    element: h('div.declaration-wrapper.setting', control.element),
    value: () => ({ declaration: control.chosen() }),
  };
}
