import { box, type Node, type Style } from '../nodes.ts';
import type { Palette } from '../theme.ts';

/** What tells one look from another, colours aside. */
export interface Frame {
  /** All that is drawn behind the words. */
  backdrop(colors: Palette, isCover: boolean): Node[];
  /** Dresses a main heading. */
  heading(colors: Palette, text: Node): Node;
  /** For bold words, and the last line of the cover's title. */
  marked(colors: Palette): Style;
  quote(colors: Palette): Style;
  tag(colors: Palette): Style;
}

export function placed(style: Style, ...children: Node[]): Node {
  return box({ position: 'absolute', ...style }, ...children);
}

export function dot(size: number, style: Style): Node {
  return box({ width: size, height: size, borderRadius: size, flexShrink: 0, ...style });
}

/** A stroke of a highlighter pen across the lower part of the words. */
export function highlighter(color: string): Style {
  const stops = `transparent 56%, ${color} 56%, ${color} 92%, transparent 92%`;
  return { backgroundImage: `linear-gradient(${stops})` };
}
