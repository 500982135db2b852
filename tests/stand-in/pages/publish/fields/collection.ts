import { fill, h } from '../../frame/dom.ts';
import { openDropdown, option } from '../controls.ts';

const COLLECTIONS = ['咖啡笔记', '城市散步', '读书清单'];

export function collectionField(common) {
  const element = h('div.collection-plugin-wrapper.setting');
  let chosen;

  function onclick() {
    const row = (name) => option('div.item', () => choose(name), h('span.item-label', name));
    const popover = h('div.collection-plugin-popover-content', COLLECTIONS.map(row));
    openDropdown(element.getBoundingClientRect(), popover);
  }

  function choose(name) {
    chosen = name;
    const selector = name ? 'div.collection-plugin-choose' : 'div.collection-plugin-button';
    fill(element, h(`${selector}.clickable`, { onclick }, name ?? '选择合集'));
  }

  choose(common.collection);
  return { element, value: () => ({ collection: chosen }) };
}
