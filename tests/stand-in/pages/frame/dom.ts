import { RENAMED_CLASSES } from '../../renamed-classes.ts';
import { hasFault } from './settings.ts';

const currentName = (name) => (hasFault('renamed-classes') && RENAMED_CLASSES[name]) || name;

const isPlainObject = (value) => value?.constructor === Object;

/**
 * `h('div.card.open', {title: 'x', onclick}, 'text', child)`. The attributes may be left out.
 * Children that are false or undefined are dropped, and strings are always text.
 */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  if (classes.length > 0) element.classList.add(...classes.map(currentName));
  const attributes = isPlainObject(rest[0]) ? rest.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value);
  }
  fill(element, rest);
  return element;
}

export function fill(element, ...children) {
  const present = children.flat(Infinity).filter((child) => child !== false && child != null);
  element.replaceChildren(...present);
}
