// The `another-editor` redesign: no TipTap, no role, a <div> a line, and other markup for topics.
import { h } from '../../frame/dom.ts';
import { topicPicker } from './topic-picker.ts';

const TYPED_TOPIC = /(?<=^|\s)#([^\s#]*)$/;

function topicChip({ id, link, name }) {
  const data = { 'data-id': id, 'data-link': link, 'data-name': name };
  return h('span.hashtag', { contenteditable: 'false', ...data }, `#${name}`);
}

function lineElement(line) {
  const pieces = line.map((piece) => (typeof piece === 'string' ? piece : topicChip(piece)));
  return h('div', pieces.length > 0 ? pieces : h('br'));
}

function piecesOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return [node.data];
  return node.dataset.name ? [{ ...node.dataset }] : [...node.childNodes].flatMap(piecesOf);
}

function followCaret(picker, onChange) {
  const { anchorNode: node, anchorOffset: end } = getSelection();
  const typed = node.nodeType === Node.TEXT_NODE && TYPED_TOPIC.exec(node.data.slice(0, end));
  if (!typed) return picker.close();

  const range = new Range();
  range.setStart(node, typed.index);
  range.setEnd(node, end);
  picker.search(typed[1], range.getBoundingClientRect(), (topic) => {
    const space = new Text(' ');
    range.deleteContents();
    range.insertNode(space);
    range.insertNode(topicChip(topic));
    getSelection().collapse(space, 1);
    onChange();
  });
}

export function plainEditor(lines, onChange) {
  const picker = topicPicker();
  const element = h('div.note-writer', { contenteditable: 'true' }, lines.map(lineElement));

  element.addEventListener('keydown', (event) => picker.takeKey(event) && event.preventDefault());
  element.addEventListener('input', () => {
    // Clearing the editor takes its last line away too.
    if (!element.querySelector('div') && element.textContent === '') {
      element.replaceChildren(lineElement([]));
    }
    followCaret(picker, onChange);
    onChange();
  });
  return { element, lines: () => [...element.childNodes].map(piecesOf) };
}
