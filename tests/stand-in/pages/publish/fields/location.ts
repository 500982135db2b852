import { fill, h } from '../../frame/dom.ts';
import { delays, sleep } from '../../frame/settings.ts';
import { openDropdown, option, select } from '../controls.ts';

const PLACES = {
  人民公园地铁站: '成都市青羊区少城路',
  人民公园: '上海市黄浦区南京西路231号',
  武康路: '上海市徐汇区',
  外滩: '上海市黄浦区中山东一路',
  西湖: '杭州市西湖区龙井路1号',
};

export function locationField(common) {
  const input = h('input', { placeholder: '搜索地点', oninput: search });

  function row(name) {
    const pick = () => {
      input.remove();
      control.choose(name);
    };
    return option('div.item', pick, h('span.name', name), h('span.address', PLACES[name]));
  }

  async function search() {
    const keyword = input.value;
    await sleep(delays.picker);
    if (input.value !== keyword || !input.isConnected) return;
    const found = Object.keys(PLACES).filter((name) => name.includes(keyword));
    const rows = h('div.address-options');
    fill(rows, found.length > 0 ? found.map(row) : '没有找到相关地点');
    openDropdown(input.getBoundingClientRect(), rows);
  }

  function startSearch() {
    input.value = '';
    element.appendChild(input).focus();
    return h('div.address-options');
  }

  const control = select('添加地点', common.post_loc, startSearch);
  const element = h('div.address-card-wrapper.setting', control.element);
  return { element, value: () => ({ post_loc: control.chosen() }) };
}
