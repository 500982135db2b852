/** Classes that come and go between finding an element and clicking it. */
const PASSING = /active|hover|focus|select(ed)?$|checked|open|enter|leave|empty/i;
const PLAIN_NAME = /^[a-z_][\w-]*$/i;

/** `div.note-card` */
export function shapeOf(element: Element): string {
  if (PLAIN_NAME.test(element.id)) return `${element.localName}#${element.id}`;
  const classes = [...element.classList].filter(
    (name) => PLAIN_NAME.test(name) && !PASSING.test(name),
  );
  return [CSS.escape(element.localName), ...classes.slice(0, 3)].join('.');
}

function stepTo(element: Element): string {
  const shape = shapeOf(element);
  const siblings = [...(element.parentElement?.children ?? [])];
  const hasTwin = siblings.some((sibling) => sibling !== element && sibling.matches(shape));
  return hasTwin ? `${shape}:nth-child(${siblings.indexOf(element) + 1})` : shape;
}

/** The shortest chain of parents that selects this element and no other. */
export function cssPath(element: Element): string {
  let path = stepTo(element);
  let parent = element.parentElement;
  while (parent && document.querySelectorAll(path).length > 1) {
    path = `${stepTo(parent)} > ${path}`;
    parent = parent.parentElement;
  }
  return path;
}
