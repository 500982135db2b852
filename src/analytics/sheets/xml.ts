import { Parser } from 'saxen';

export type Attributes = Record<string, string | undefined>;

/** Tags come without their namespace prefix. Attributes are parsed only when asked for. */
export interface XmlVisitor {
  open?(tag: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(tag: string): void;
}

const ENTITY = /&(?:#(\d+)|#x([\da-f]+)|(amp|lt|gt|quot|apos));/gi;
const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** saxen's own decoder breaks emoji, which some writers store as `&#128512;`. */
function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(ENTITY, (whole, decimal?: string, hex?: string, name?: string) => {
    if (name) return NAMED[name] ?? whole;
    return String.fromCodePoint(decimal ? Number(decimal) : Number(`0x${hex}`));
  });
}

const withoutPrefix = (name: string) => name.slice(name.indexOf(':') + 1);

/** Throws on XML that is not well formed. Entities that a document defines are never expanded. */
export function visitXml(xml: string, visitor: XmlVisitor): void {
  let depth = 0;
  new Parser()
    .on('openTag', (name, attributes) => {
      depth++;
      visitor.open?.(withoutPrefix(name), attributes);
    })
    .on('closeTag', (name) => {
      depth--;
      visitor.close?.(withoutPrefix(name));
    })
    .on('text', (text) => visitor.text?.(decodeEntities(text)))
    .on('cdata', (text) => visitor.text?.(text))
    .on('error', (error) => {
      throw error;
    })
    .parse(xml);
  if (depth !== 0) throw new SyntaxError('the document ends inside an element');
}

/** The attributes of every `tag`, or only of those inside `within`. */
export function elementsNamed(xml: string, tag: string, within?: string): Attributes[] {
  const found: Attributes[] = [];
  let isInside = within === undefined;
  visitXml(xml, {
    open(name, attributes) {
      if (name === within) isInside = true;
      if (name !== tag || !isInside) return;
      const pairs = Object.entries(attributes());
      const plain = pairs.map(([key, value = '']) => [withoutPrefix(key), decodeEntities(value)]);
      found.push(Object.fromEntries(plain));
    },
    close(name) {
      if (name === within) isInside = false;
    },
  });
  return found;
}
