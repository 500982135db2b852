// The real TipTap with its starter kit, whose input rules turn `- ` and `**x**` into formatting.
// A note is plain text, so those characters are lost.
import { Editor, Node } from '@tiptap/core';
import StarterKit from '@tiptap/starter-kit';
import Suggestion from '@tiptap/suggestion';
import { h } from '../../frame/dom.ts';
import { hasFault } from '../../frame/settings.ts';
import { topicPicker } from './topic-picker.ts';

const NO_BREAK_SPACE = '\u00A0';

const nodeOf = (piece) =>
  typeof piece === 'string'
    ? { type: 'text', text: piece }
    : { type: 'topic', attrs: { topic: piece } };

function suggestTopics(editor) {
  const picker = topicPicker();
  const search = ({ query, range, command }) =>
    picker.search(query, editor.view.coordsAtPos(range.from), command);
  return Suggestion({
    editor,
    char: '#',
    allowedPrefixes: [' ', NO_BREAK_SPACE],
    command: ({ range, props: topic }) =>
      editor.chain().focus().insertContentAt(range, [topic, NO_BREAK_SPACE].map(nodeOf)).run(),
    render: () => ({
      onStart: search,
      onUpdate: search,
      onExit: picker.close,
      onKeyDown: ({ event }) => picker.takeKey(event),
    }),
  });
}

const Topic = Node.create({
  name: 'topic',
  group: 'inline',
  inline: true,
  atom: true,
  selectable: false,
  addAttributes: () => ({ topic: { rendered: false } }),
  parseHTML: () => [
    { tag: 'a.tiptap-topic', getAttrs: (link) => ({ topic: JSON.parse(link.dataset.topic) }) },
  ],
  renderHTML: ({ node: { attrs } }) => [
    'a',
    { class: 'tiptap-topic', contenteditable: 'false', 'data-topic': JSON.stringify(attrs.topic) },
    `#${attrs.topic.name}`,
    ['span', { class: 'content-hide' }, '[话题]#'],
  ],
  addProseMirrorPlugins() {
    return [suggestTopics(this.editor)];
  },
});

function linesOf(document) {
  const lines = [];
  document.descendants((node) => {
    if (node.isTextblock || node.type.name === 'hardBreak') lines.push([]);
    else if (node.isText) lines.at(-1).push(node.text);
    else if (node.type.name === 'topic') lines.at(-1).push(node.attrs.topic);
  });
  return lines;
}

function doubleLineBreaks(editor, event) {
  if (!event.data?.includes('\n')) return;
  event.preventDefault();
  event.data.split('\n').forEach((line, index) => {
    if (index > 0) editor.chain().splitBlock().splitBlock().run();
    editor.view.dispatch(editor.state.tr.insertText(line));
  });
}

export function tiptapEditor(lines, onChange) {
  const element = h('div.editor-content');
  const paragraphs = lines.map((line) => ({ type: 'paragraph', content: line.map(nodeOf) }));
  const editor = new Editor({
    element,
    extensions: [StarterKit, Topic],
    content: { type: 'doc', content: paragraphs },
    onUpdate: onChange,
  });
  if (hasFault('extra-blank-lines')) {
    element.addEventListener('beforeinput', (event) => doubleLineBreaks(editor, event));
  }
  return { element, lines: () => linesOf(editor.state.doc) };
}
