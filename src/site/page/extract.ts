// The page as a medium for readFields(): which elements a source means, and what each one says.
import type { Field, Source } from '#schemas/site-map';
import { valueAt } from '../convert.ts';
import type { Medium } from '../fields.ts';
import { find, findFirst, namesElements } from './find.ts';
import type { Job } from './job.ts';
import { linesOf, textOf } from './text.ts';

const ON = '[aria-checked=true], :checked, .checked, .is-checked, [class*="-checked"]';
const OFF = '[aria-checked=false], input[type=checkbox], .unchecked, [class*="-unchecked"]';

/** Null when the switch shows neither state in a way that we know: "off" is never assumed. */
function isChecked(element: Element): boolean | null {
  const shows = (css: string) => element.matches(css) || element.querySelector(css) !== null;
  if (shows(ON)) return true;
  return shows(OFF) ? false : null;
}

function jsonIn(text: string | null): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

function extract(element: Element, source: Source, field: Field, omitted: Element[]): unknown {
  switch (source.read) {
    case 'url':
      return location.href;
    case 'attribute':
      return element.getAttribute(source.attribute ?? '');
    case 'json':
      return valueAt(jsonIn(element.getAttribute(source.attribute ?? '')), source.path);
    case 'checked':
      return isChecked(element);
    case 'value':
      return 'value' in element ? element.value : textOf(element, omitted);
    default:
      return field.type === 'lines' ? linesOf(element, omitted) : textOf(element, omitted);
  }
}

export function pageMedium(site: Job['site']): Medium<Element> {
  return {
    select: (source, _field, scope) =>
      namesElements(source) ? find(source, scope, site) : [scope],
    extract,
    contains: (outer, inner) => outer.contains(inner),
    showsEmpty: (field, scope) => findFirst(field.empty ?? [], scope, site) !== undefined,
  };
}
