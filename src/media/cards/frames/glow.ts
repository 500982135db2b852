import { CARD } from '../geometry.ts';
import { box, type Node } from '../nodes.ts';
import { mix } from '../theme.ts';
import { dot, type Frame, placed } from './frame.ts';

function ring(size: number, color: string): Node {
  const centred = { left: 1080 - size / 2, top: 170 - size / 2 };
  return placed(centred, dot(size, { border: `2px solid ${color}` }));
}

export const glow: Frame = {
  backdrop: (colors, isCover) => {
    const light = mix(colors.highlight, colors.background, isCover ? 0.6 : 0.26);
    const backgroundImage = `linear-gradient(${light}, ${colors.background} ${isCover ? 70 : 40}%)`;
    const sky = placed({ left: 0, top: 0, ...CARD, backgroundImage });
    if (!isCover) return [sky];
    return [
      sky,
      ...[360, 640, 960].map((size) => ring(size, `${colors.text}24`)),
      placed({ left: 1010, top: 100 }, dot(140, { backgroundColor: colors.accent })),
      placed({ left: 751, top: 150 }, dot(18, { backgroundColor: colors.text })),
    ];
  },
  heading: (colors, text) =>
    box(
      { paddingBottom: 16, color: colors.accent, borderBottom: `2px solid ${colors.line}` },
      text,
    ),
  marked: (colors) => ({ color: colors.accent }),
  quote: (colors) => ({ backgroundColor: mix(colors.highlight, colors.background, 0.24) }),
  tag: (colors) => ({ border: `2px solid ${colors.muted}` }),
};
