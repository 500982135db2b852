import type { Node } from '@takumi-rs/core';

export type { Node };
/** CSS in camel case. A bare number is in pixels. */
export type Style = Record<string, string | number>;

/** A flex box, unless its style says otherwise. A child that is false or undefined is left out. */
export function box(style: Style, ...children: (Node | false | undefined)[]): Node {
  return {
    type: 'container',
    style: { display: 'flex', ...style },
    children: children.filter((child) => child !== false && child !== undefined),
  };
}

export function words(text: string, style: Style = {}): Node {
  return { type: 'text', text, style };
}

/** Runs of `words` that flow as one text. Spaces are kept, and a word too long for a line breaks. */
export function paragraph(style: Style, ...runs: Node[]): Node {
  const flow = { display: 'block', whiteSpace: 'pre-wrap', overflowWrap: 'anywhere', minWidth: 0 };
  const inline = runs.map((run) => ({ ...run, style: { display: 'inline', ...run.style } }));
  return box({ ...flow, ...style }, ...inline);
}
