import type { Frame } from './frames/frame.ts';
import { glow } from './frames/glow.ts';
import { notebook } from './frames/notebook.ts';
import { sticker } from './frames/sticker.ts';
import type { Painter } from './painter.ts';
import type { Palette, Theme } from './theme.ts';

/** All that laying out a card needs, besides its words. */
export interface Look {
  frame: Frame;
  colors: Palette;
  painter: Painter;
}

const FRAMES: Record<Theme['frame'], Frame> = { notebook, sticker, glow };

export function lookOf({ frame, colors }: Theme, painter: Painter): Look {
  return { frame: FRAMES[frame], colors, painter };
}
