// Text as a person sees it. innerText will not do: it doubles the breaks between paragraphs.

const INLINE = /^(inline|contents|ruby)/;

export function squeeze(text: string): string {
  return text.replace(/[\s\u200B]+/g, ' ').trim();
}

/** One string for each paragraph or line, empty ones included, without the `omitted` elements. */
export function linesOf(root: Element, omitted: Element[] = []): string[] {
  if (root instanceof HTMLTextAreaElement) return root.value.split('\n');
  const lines: string[] = [];
  /** Undefined between lines. */
  let line: string | undefined;
  const endLine = () => {
    if (line !== undefined) lines.push(...line.split('\n'));
    line = undefined;
  };

  const visit = (node: Node, keepsSpaces: boolean): void => {
    if (node instanceof Text) {
      const text = keepsSpaces ? node.data : node.data.replace(/[ \t\r\n]+/g, ' ');
      if (keepsSpaces || line !== undefined || text.trim() !== '') line = (line ?? '') + text;
      return;
    }
    if (!(node instanceof Element)) return;
    if (omitted.includes(node)) {
      line ??= '';
      return;
    }
    const { display, whiteSpace } = getComputedStyle(node);
    if (display === 'none' && node !== root) return;
    if (node instanceof HTMLBRElement) {
      line ??= '';
      return endLine();
    }
    const isBlock = !INLINE.test(display);
    if (isBlock) endLine();
    for (const child of node.childNodes) visit(child, /^(pre|break)/.test(whiteSpace));
    if (isBlock) endLine();
  };

  visit(root, false);
  endLine();
  return lines;
}

export function textOf(element: Element, omitted: Element[] = []): string {
  return squeeze(linesOf(element, omitted).join(' '));
}

/** What a control is called. A field is known by its placeholder, never by what was typed in it. */
export function nameOf(element: Element): string {
  const label = element.getAttribute('aria-label') ?? element.getAttribute('placeholder');
  if (label) return squeeze(label);
  if (element.matches('[contenteditable=true], textarea')) return '';
  return squeeze(element.textContent ?? '');
}
