import { type CardTheme, validate } from '#schemas/card-theme';
import { KB } from '../../system/bytes.ts';
import { cardErrors } from '../../system/errors/cards.ts';
import { readVersionedJson } from '../../system/json.ts';

export interface Palette {
  background: string;
  sheet: string;
  text: string;
  accent: string;
  highlight: string;
  /** Page numbers and other small print. */
  muted: string;
  /** Behind quotes, code and tables. */
  panel: string;
  line: string;
}

export interface Theme {
  frame: NonNullable<CardTheme['frame']>;
  colors: Palette;
}

/** What WCAG asks of large text. Below it a theme would hide words that readers should see. */
const LEAST_CONTRAST = 3;

const channelsOf = (color: string) => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));

/** `share` of `color`, and the rest `base`. */
export function mix(color: string, base: string, share: number): string {
  const bases = channelsOf(base);
  const mixed = channelsOf(color).map(
    (value, at) => value * share + (bases[at] ?? 0) * (1 - share),
  );
  return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}

function luminance(color: string): number {
  const [red = 0, green = 0, blue = 0] = channelsOf(color).map((value) => (value / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(one: string, other: string): number {
  const levels = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(...levels) / Math.min(...levels);
}

/** Throws on a file that is no usable theme. */
export function readTheme(path: string): Theme {
  const { frame = 'notebook', colors } = readVersionedJson(path, validate, 1, 64 * KB);
  const { background, text, accent } = colors;
  // The glow frame has no sheet.
  const sheet = frame === 'glow' ? background : (colors.sheet ?? background);
  if (contrast(text, sheet) < LEAST_CONTRAST) throw cardErrors.THEME_UNREADABLE(path, text, sheet);
  return {
    frame,
    colors: {
      background,
      sheet,
      text,
      accent,
      highlight: colors.highlight ?? mix(accent, sheet, 0.25),
      muted: mix(text, sheet, 0.6),
      panel: mix(text, sheet, 0.06),
      line: mix(text, sheet, 0.16),
    },
  };
}
