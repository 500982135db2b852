// From a finder of the site map to the elements that it means.
import type { Finder } from '#schemas/site-map';
import type { Job } from './job.ts';
import { nameOf } from './text.ts';
import { isFloating, isShown, selfAndAncestors } from './visibility.ts';

export type Search = Omit<Finder, 'label' | 'shadow_name'>;

export const ROLES = {
  button: 'button, [role=button], input[type=submit], input[type=button]',
  link: 'a[href], [role=link]',
  textbox:
    'input:not([type]), input[type=text], input[type=search], textarea, [role=textbox], [contenteditable=true]',
  checkbox: 'input[type=checkbox], [role=checkbox]',
  switch: '[role=switch]',
  tab: '[role=tab]',
  option: '[role=option]',
  alert: '[role=alert]',
  dialog: 'dialog, [role=dialog]',
} satisfies Record<NonNullable<Finder['role']>, string>;

const ANY_ELEMENT = ':not(script, style, noscript, template)';
/** A label is short. Longer text is a whole region that merely holds the words. */
const LONGEST_LABEL = 120;
/** A label and its control share a row or a small card. */
const TALLEST_ROW_PX = 160;

export function namesElements(search: Search): boolean {
  return [search.css, search.role, search.text, search.matches].some(Boolean);
}

function withText(elements: Element[], { text, matches }: Search): Element[] {
  const pattern = matches === undefined ? undefined : new RegExp(matches);
  const named = elements.filter((element) => {
    const name = nameOf(element);
    return (
      name.length <= LONGEST_LABEL &&
      text?.includes(name) !== false &&
      pattern?.test(name) !== false
    );
  });
  return named.filter((outer) => !named.some((inner) => inner !== outer && outer.contains(inner)));
}

function nearLabel(
  elements: Element[],
  { near, hidden }: Search,
  scope: Element,
  site: Job['site'],
) {
  const isRow = (region: Element) => region.getBoundingClientRect().height <= TALLEST_ROW_PX;
  const regions = find({ matches: near, hidden }, scope, site)
    .flatMap(selfAndAncestors)
    .filter(isRow);
  const nearest = regions.find((region) => elements.some((element) => region.contains(element)));
  return elements.filter((element) => nearest?.contains(element));
}

/** A slip in one selector of an override must not take the fallbacks down with it. */
function isValidCss(css = '*'): boolean {
  try {
    document.createDocumentFragment().querySelector(css);
    return true;
  } catch {
    return false;
  }
}

/** In document order. Decoys are never among them. */
export function find(search: Search, scope: Element, site: Job['site']): Element[] {
  const { css, role, outside, floating, hidden, near, min_width = 0 } = search;
  if (!isValidCss(css) || !isValidCss(outside)) return [];
  let elements = [...scope.querySelectorAll(css ?? (role ? ROLES[role] : ANY_ELEMENT))];
  if (css && role) elements = elements.filter((element) => element.matches(ROLES[role]));
  if (search.text || search.matches) elements = withText(elements, search);

  // The creator may write 发布 or 安全验证 in a note. That is no button and no captcha.
  const skipsUserText = !css && !role && scope === document.documentElement;
  const skipped = [site.decoys, outside, skipsUserText && site.user_text].filter(Boolean).join();
  elements = elements.filter(
    (element) =>
      !element.closest(skipped) &&
      (hidden || isShown(element)) &&
      element.getBoundingClientRect().width >= min_width &&
      (floating === undefined || isFloating(element) === floating),
  );
  return near && elements.length > 0 ? nearLabel(elements, search, scope, site) : elements;
}

export function findFirst(searches: Search[], scope: Element, site: Job['site']) {
  return searches.flatMap((search) => find(search, scope, site))[0];
}
