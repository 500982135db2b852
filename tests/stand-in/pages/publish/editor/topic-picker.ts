import { EDITH, call, report } from '../../frame/api.ts';
import { fill, h } from '../../frame/dom.ts';
import { closeDropdown, openDropdown } from '../controls.ts';

const ARROWS = { ArrowDown: 1, ArrowUp: -1 };

/** The rows for the last name stay until those for the new one arrive, as on the site. */
export function topicPicker() {
  const element = h('div', {
    id: 'creator-editor-topic-container',
    // The editor keeps the focus.
    onmousedown: (event) => event.preventDefault(),
  });
  let rows = [];
  let selected = 0;
  let asked;

  function pick({ topic, is_new }) {
    if (is_new) report('createdTopics', topic.name);
    const { insert } = asked;
    close();
    insert(topic);
  }

  function draw() {
    const item = (row, index) =>
      h(
        index === selected ? 'div.item.is-selected.clickable' : 'div.item.clickable',
        { onclick: () => pick(row) },
        h('span.name', `#${row.topic.name}`),
        h('span.num', row.count),
      );
    fill(element, rows.map(item));
  }

  /** `box` is where the caret is, and `insert` puts a topic in place of the typed name. */
  async function search(keyword, box, insert) {
    asked = { keyword, insert };
    openDropdown(box, element);
    if (keyword === '') return;
    const found = await call(`${EDITH}/web_api/sns/v1/search/topic`, { query: { keyword } });
    if (asked?.keyword !== keyword) return;
    [rows, selected] = [found.rows, 0];
    draw();
  }

  function close() {
    [rows, asked] = [[], undefined];
    draw();
    if (element.isConnected) closeDropdown();
  }

  /** Whether the picker took the key. */
  function takeKey({ key }) {
    if (rows.length === 0 || !element.isConnected) return false;
    if (key === 'Enter') pick(rows[selected]);
    else if (key in ARROWS) selected = (selected + ARROWS[key] + rows.length) % rows.length;
    else return false;
    draw();
    return true;
  }

  return { search, close, takeKey };
}
