// An editor takes and gives lines, each a list of pieces: a string, or a topic `{id, link, name}`.
import { fill, h } from '../../frame/dom.ts';
import { hasFault } from '../../frame/settings.ts';
import { plainEditor } from '../editor/plain.ts';
import { tiptapEditor } from '../editor/tiptap.ts';

const MOST_CHARACTERS = 1000;
const MOST_TOPICS = 10;
const MARKED_TOPIC = /(#[^#\s]+\[话题\]#)/;

const marked = (topic) => `#${topic.name}[话题]#`;
const isTopic = (piece) => typeof piece !== 'string';

function linesOf({ desc, hash_tag }) {
  const pieceOf = (text) => hash_tag.find((topic) => marked(topic) === text) ?? text;
  return desc.split('\n').map((line) => line.split(MARKED_TOPIC).filter(Boolean).map(pieceOf));
}

function valueOf(lines) {
  const textOf = (line) => line.map((piece) => (isTopic(piece) ? marked(piece) : piece)).join('');
  return { desc: lines.map(textOf).join('\n'), hash_tag: lines.flat().filter(isTopic) };
}

function lengthOf(lines) {
  const shown = lines.flat().map((piece) => (isTopic(piece) ? `#${piece.name}` : piece));
  return [...shown.join('').trimEnd()].length;
}

export function bodyField(common) {
  const counter = h('div.suffix');
  const makeEditor = hasFault('another-editor') ? plainEditor : tiptapEditor;
  const editor = makeEditor(linesOf(common), count);
  const value = () => valueOf(editor.lines());
  const isTooLong = () => lengthOf(editor.lines()) > MOST_CHARACTERS;

  function count() {
    const text = `${lengthOf(editor.lines())} /${MOST_CHARACTERS}`;
    fill(counter, h(isTooLong() ? 'span.length-error' : 'span.count', text));
  }

  function problem() {
    if (isTooLong()) return '正文最多支持1000字';
    return value().hash_tag.length > MOST_TOPICS && '最多支持添加10个话题';
  }

  count();
  return { element: h('div.edit-container', editor.element, counter), value, problem };
}
