// Figures for people. Loading Intl would cost more time than these few rules.
import { type Lang, type Message, t } from '../system/message.ts';
import { type Figures, METRIC_KEYS, type MetricKey, METRICS } from './metrics.ts';

const NOT_READY = '–';

export function formatCount(value: number | null | undefined): string {
  if (value == null) return NOT_READY;
  return String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function formatPercent(fraction: number | null | undefined): string {
  return fraction == null ? NOT_READY : `${(fraction * 100).toFixed(1)}%`;
}

export function formatChange(value: number | null | undefined, format = formatCount): string {
  return `${value != null && value > 0 ? '+' : ''}${format(value)}`;
}

/** `1 note`, `1,200 notes` */
export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export const noteCount = (count: number) => t(`${formatCount(count)} 篇`, countOf(count, 'note'));

export function formatMetric(key: MetricKey, value: number | null | undefined): string {
  const { quantity } = METRICS[key];
  if (quantity === 'rate') return formatPercent(value);
  return formatCount(value) + (quantity === 'seconds' && value != null ? 's' : '');
}

/** `Views 7,519 · Likes 26` */
export function listFigures(figures: Figures, keys: readonly MetricKey[] = METRIC_KEYS): Message {
  const given = keys.filter((key) => key in figures);
  const inLang = (lang: Lang) =>
    given
      .map((key) => `${METRICS[key].label[lang]} ${formatMetric(key, figures[key])}`)
      .join(' · ');
  return t(inLang('zh'), inLang('en'));
}

/** A title on one line. The site allows a note to have none. */
export function titleOf({ title }: { title: string }): Message {
  const line = title.replace(/\s+/g, ' ');
  return line ? t(line, line) : t('（无标题）', '(untitled)');
}

const LARGE_UNITS: Record<Lang, [size: number, suffix: string][]> = {
  zh: [
    [1e8, '亿'],
    [1e4, '万'],
  ],
  en: [
    [1e9, 'B'],
    [1e6, 'M'],
    [1e3, 'k'],
  ],
};

/** `1.2万`, `12k` */
export function formatCompact(value: number, lang: Lang): string {
  const [size, suffix] = LARGE_UNITS[lang].find(([unit]) => Math.abs(value) >= unit) ?? [1, ''];
  return Number((value / size).toFixed(2)) + suffix;
}
