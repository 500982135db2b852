import { h } from './dom.ts';

/** Clickable labels of which one is `.active`. `onpick` gets the label's index. */
export function tabs(selector, labels, first, onpick) {
  const mark = (active) =>
    elements.forEach((element, index) => element.classList.toggle('active', index === active));
  const elements = labels.map((label, index) => {
    const onclick = () => {
      mark(index);
      onpick(index);
    };
    return h(`${selector}.clickable`, { onclick }, label);
  });
  mark(first);
  return elements;
}
