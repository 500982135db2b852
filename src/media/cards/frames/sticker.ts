import { box, type Node } from '../nodes.ts';
import { mix, type Palette } from '../theme.ts';
import { dot, type Frame, highlighter, placed } from './frame.ts';

const SHEET = { left: 54, top: 66, width: 1122, height: 1520, borderRadius: 48 };
const SHADOW = 18;

const outline = (colors: Palette, width: number) => ({ border: `${width}px solid ${colors.text}` });

/** An arrow that invites the reader to swipe on. */
function swipeBadge(colors: Palette): Node {
  const stroke = `10px solid ${colors.text}`;
  const head = { borderTop: stroke, borderRight: stroke, transform: 'rotate(45deg)' };
  return placed(
    { left: 976, top: 1404 },
    dot(136, { ...outline(colors, 6), backgroundColor: colors.highlight }),
    placed({ left: 34, top: 63, width: 62, height: 10, backgroundColor: colors.text }),
    placed({ left: 53, top: 47, width: 42, height: 42, ...head }),
  );
}

export const sticker: Frame = {
  backdrop: (colors, isCover) => [
    placed({
      ...SHEET,
      left: SHEET.left + SHADOW,
      top: SHEET.top + SHADOW,
      backgroundColor: colors.text,
    }),
    placed({ ...SHEET, ...outline(colors, 6), backgroundColor: colors.sheet }),
    placed({ left: SHEET.left, top: 172, width: SHEET.width, height: 5, background: colors.text }),
    placed(
      { right: 132, top: 106, gap: 16 },
      ...[colors.accent, colors.highlight, colors.background].map((backgroundColor) =>
        dot(32, { ...outline(colors, 4), backgroundColor }),
      ),
    ),
    ...(isCover ? [swipeBadge(colors)] : []),
  ],
  heading: (colors, text) =>
    box(
      {
        ...outline(colors, 4),
        alignSelf: 'flex-start',
        maxWidth: '100%',
        padding: '4px 30px 8px',
        borderRadius: 24,
        backgroundColor: colors.highlight,
      },
      text,
    ),
  marked: (colors) => highlighter(colors.highlight),
  quote: (colors) => ({ backgroundColor: mix(colors.background, colors.sheet, 0.45) }),
  tag: (colors) => ({ ...outline(colors, 4), backgroundColor: colors.background }),
};
