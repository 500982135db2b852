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
