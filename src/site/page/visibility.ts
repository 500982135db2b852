// What a person can see and reach. The site plants decoys that pass the ordinary tests.

const FAINTEST = 0.05;
const FAR_AWAY_PX = 2000;
/** In elements. */
const LARGEST_DIALOG = 100;
const OVERLAY_ROLES = '[role=dialog], [role=alert], [role=listbox], [role=menu], dialog';

export function selfAndAncestors(element: Element): Element[] {
  const chain = [];
  for (let at: Element | null = element; at; at = at.parentElement) chain.push(at);
  return chain;
}

export function isShown(element: Element): boolean {
  const box = element.getBoundingClientRect();
  const isDrawn = element.getClientRects().length > 0 && (box.width > 1 || box.height > 1);
  if (!isDrawn || getComputedStyle(element).visibility !== 'visible') return false;
  if (box.right + scrollX <= 0 || box.left > innerWidth + FAR_AWAY_PX) return false;
  if (element.closest('[aria-hidden=true]')) return false;
  let opacity = 1;
  for (const at of selfAndAncestors(element)) {
    const style = getComputedStyle(at);
    if (parseFloat(style.top) < -FAR_AWAY_PX) return false;
    opacity *= Number(style.opacity);
  }
  return opacity >= FAINTEST;
}

function floats(element: Element): boolean {
  const { position } = getComputedStyle(element);
  return position === 'fixed' || position === 'absolute' || element.matches(OVERLAY_ROLES);
}

/** An application may be fixed in the window as a whole, which makes it no dialog. */
function holdsMostOfPage(element: Element): boolean {
  const sizeOf = (root: Element) => root.getElementsByTagName('*').length;
  return sizeOf(element) > Math.max(LARGEST_DIALOG, sizeOf(document.body) / 2);
}

export function isFloating(element: Element): boolean {
  return selfAndAncestors(element).some((at) => floats(at) && !holdsMostOfPage(at));
}

/** A header or footer that stays in place. Scrolling brings an element out from under it. */
function isBar(element: Element): boolean {
  const { top, bottom, width, height } = element.getBoundingClientRect();
  const isAtEdge = top <= 1 || bottom >= innerHeight - 1;
  return isAtEdge && width > innerWidth / 2 && height < innerHeight / 4;
}

function fillsWindow(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width > innerWidth * 0.9 && height > innerHeight * 0.9;
}

/** The dialog or popover that would take a click meant for `element`. */
export function coverOf(element: Element): Element | undefined {
  const box = element.getBoundingClientRect();
  const atCentre = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
  // Outside the window, only a backdrop is sure to be in the way after scrolling.
  const hit = atCentre ?? document.elementFromPoint(innerWidth / 2, innerHeight / 2);
  if (!hit || element.contains(hit)) return undefined;
  const layers = selfAndAncestors(hit).filter((at) => !at.contains(element) && floats(at));
  const cover = layers.at(-1);
  if (!cover || isBar(cover)) return undefined;
  return atCentre || layers.some(fillsWindow) ? cover : undefined;
}
