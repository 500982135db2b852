import { box, type Node } from '../nodes.ts';
import { mix, type Palette } from '../theme.ts';
import { dot, type Frame, highlighter, placed } from './frame.ts';

const SHEET = { left: 54, top: 66, width: 1134, height: 1534, borderRadius: 28 };
const SQUARE = 63;

function squaredPaper(colors: Palette): Node[] {
  const backgroundColor = mix(colors.background, colors.sheet, 0.32);
  const steps = (length: number) =>
    Array.from({ length: Math.ceil(length / SQUARE) - 1 }, (_, at) => (at + 1) * SQUARE);
  const { left, top, width, height } = SHEET;
  return [
    ...steps(width).map((x) => placed({ left: left + x, top, width: 2, height, backgroundColor })),
    ...steps(height).map((y) => placed({ left, top: top + y, width, height: 2, backgroundColor })),
  ];
}

function tape(color: string, left: number, degrees: number, width: number): Node {
  const transform = `rotate(${degrees}deg)`;
  return placed({ left, top: 30, width, height: 72, backgroundColor: `${color}B8`, transform });
}

export const notebook: Frame = {
  backdrop: (colors, isCover) => [
    placed({
      ...SHEET,
      backgroundColor: mix(colors.sheet, colors.background, 0.5),
      transform: 'rotate(1.6deg)',
    }),
    placed({ ...SHEET, backgroundColor: colors.sheet }),
    ...(isCover ? squaredPaper(colors) : []),
    isCover ? tape(colors.accent, 461, -3, 320) : tape(colors.highlight, 900, 4, 220),
  ],
  heading: (colors, text) =>
    box({ gap: 24 }, dot(14, { height: 54, marginTop: 17, backgroundColor: colors.accent }), text),
  marked: (colors) => highlighter(colors.highlight),
  quote: (colors) => ({ backgroundColor: mix(colors.background, colors.sheet, 0.4) }),
  tag: (colors) => ({
    color: colors.accent,
    backgroundColor: mix(colors.accent, colors.sheet, 0.12),
  }),
};
