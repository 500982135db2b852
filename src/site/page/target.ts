// From a locator to the one element that an action should reach, or the reason why there is none.
import type { Finder, Locator } from '#schemas/site-map';
import type { Target } from '#schemas/site-reading';
import { cssPath, shapeOf } from './css-path.ts';
import { find, namesElements } from './find.ts';
import type { Job } from './job.ts';
import { nameOf, squeeze, textOf } from './text.ts';
import { coverOf } from './visibility.ts';

const DISABLED = ':disabled, [aria-disabled=true], .disabled';
const MOST_CHOICES = 20;

const withoutHash = (label: string) => squeeze(label).replace(/^#\s*/, '');

/** A row's name is its first run of text: `#算法` in a row that goes on with `5亿浏览`. */
function labelOf(row: Element, finder: Finder): string {
  let label = (finder.label && row.querySelector(finder.label)) || row;
  while (!finder.label || label === row) {
    const parts = [...label.childNodes].filter((node) => node.textContent?.trim());
    if (!(parts[0] instanceof Element) || parts.some((node) => node instanceof Text)) break;
    label = parts[0];
  }
  return withoutHash(textOf(label));
}

/** A finder may point at the name alone, while the words to avoid stand beside it. */
function rowAround(element: Element, all: Element[]): Element {
  const holdsNoOther = (at: Element) => all.every((it) => it === element || !at.contains(it));
  const parent = element.parentElement;
  return parent && holdsNoOther(parent) ? parent : element;
}

function candidates(locator: Locator, finder: Finder, site: Job['site'], text?: string) {
  const needsText = !namesElements(finder);
  if (needsText && text === undefined) return { all: [], elements: [] };
  const search = needsText ? { ...finder, text: [text ?? ''] } : finder;
  const all = find(search, document.documentElement, site);
  const avoid = locator.avoid === undefined ? undefined : new RegExp(locator.avoid);
  const wordsOf = (element: Element) => {
    if (finder.shadow_name) return element.getAttribute(finder.shadow_name) ?? '';
    return nameOf(locator.choice ? rowAround(element, all) : element);
  };
  return { all, elements: all.filter((element) => !avoid?.test(wordsOf(element))) };
}

function choose(rows: Element[], finder: Finder, text: string): Element | undefined {
  const wanted = withoutHash(text);
  const labels = rows.map((row) => labelOf(row, finder));
  const inAnyCase = labels.findIndex((label) => label.toLowerCase() === wanted.toLowerCase());
  return rows[labels.indexOf(wanted)] ?? rows[inAnyCase];
}

function stateOf(element: Element, locator: Locator, finder: Finder): Target {
  const shadowButton = finder.shadow_name && element.getAttribute(finder.shadow_name);
  const place = { css: cssPath(element), ...(shadowButton && { shadow_button: shadowButton }) };
  if (element.closest(DISABLED) || (locator.disabled && element.matches(locator.disabled))) {
    return { status: 'disabled', ...place };
  }
  const cover = finder.hidden ? undefined : coverOf(element);
  if (!cover) return { status: 'ready', ...place };
  const coveredBy = `${shapeOf(cover)} ${textOf(cover).slice(0, 40)}`.trim();
  return { status: 'covered', ...place, covered_by: coveredBy };
}

function isFoldedAway({ find: finders }: Locator, site: Job['site']): boolean {
  return finders
    .filter((finder) => namesElements(finder) && !finder.unconfirmed)
    .flatMap((finder) => find({ ...finder, hidden: true }, document.documentElement, site))
    .some((element) => element.getClientRects().length === 0);
}

/** `text` chooses among the rows of a choice. */
export function resolveTarget(locator: Locator, site: Job['site'], text?: string): Target {
  let nearMiss: Target | undefined;
  for (const [by, finder] of locator.find.entries()) {
    const { all, elements } = candidates(locator, finder, site, text);
    if (elements.length === 0 && (text === undefined || all.length === 0)) continue;
    if (text !== undefined) {
      const row = choose(elements, finder, text);
      if (row) return { ...stateOf(row, locator, finder), by };
      const choices = elements.slice(0, MOST_CHOICES).map((other) => labelOf(other, finder));
      nearMiss ??= { status: 'not_offered', by, choices };
    } else if (elements.length > 1 && !locator.pick && !locator.choice) {
      nearMiss ??= { status: 'ambiguous', by };
    } else {
      const element = elements.at(locator.pick === 'last' ? -1 : 0) as Element;
      return { ...stateOf(element, locator, finder), by };
    }
  }
  return nearMiss ?? { status: isFoldedAway(locator, site) ? 'hidden' : 'missing' };
}
