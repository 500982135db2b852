// A compact list of the kinds of element on the page, from which a repair can be written.
import type { Shape } from '#schemas/site-reading';
import { shapeOf } from './css-path.ts';
import { ROLES } from './find.ts';
import type { Job } from './job.ts';
import { nameOf } from './text.ts';
import { isShown, selfAndAncestors } from './visibility.ts';

const MOST_SHAPES = 400;
const LONGEST_TEXT = 24;
/** Up to this many elements of one shape are controls, each with its own label. More are data. */
const MOST_LABELS = 8;
const TELLING_ATTRIBUTE = /^(data-(?!v-)|aria-checked|accept|contenteditable|multiple|.*-text$)/;

function ownText(element: Element, site: Job['site']): string {
  if (element.childElementCount > 1 || element.closest(site.user_text)) return '';
  if (element.querySelector(site.user_text)) return '';
  const name = nameOf(element);
  return name.length <= LONGEST_TEXT ? name : '';
}

function describe(element: Element, text: string): Shape {
  const role = Object.entries(ROLES).find(([, css]) => element.matches(css))?.[0];
  const attributes = element.getAttributeNames().filter((name) => TELLING_ATTRIBUTE.test(name));
  const parent = selfAndAncestors(element).find((at) => at !== element && (at.id || at.className));
  const inner = element.querySelector(':scope > :is(img, video, input)');
  return {
    css: shapeOf(element),
    count: 0,
    ...(role && { role }),
    ...(text && { text }),
    ...(attributes.length > 0 && { attributes }),
    ...(parent && { inside: shapeOf(parent) }),
    ...(inner && { holds: inner.localName }),
    ...(!isShown(element) && { hidden: true }),
  };
}

export function outlinePage(site: Job['site']): Shape[] {
  const byShape = new Map<string, Element[]>();
  for (const element of document.querySelectorAll('body *:not(script, style, svg *)')) {
    const isWorthListing = element.matches('input[type=file]') || isShown(element);
    if (!isWorthListing || element.closest(site.decoys)) continue;
    const shape = shapeOf(element);
    if (!byShape.has(shape)) byShape.set(shape, []);
    byShape.get(shape)?.push(element);
  }
  const shapes = new Map<string, Shape>();
  for (const [css, elements] of byShape) {
    for (const element of elements) {
      const text = elements.length <= MOST_LABELS ? ownText(element, site) : '';
      const shape = shapes.get(`${css} ${text}`) ?? describe(element, text);
      shape.count++;
      shapes.set(`${css} ${text}`, shape);
    }
  }
  return [...shapes.values()].slice(0, MOST_SHAPES);
}
