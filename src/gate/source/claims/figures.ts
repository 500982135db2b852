// Finds the figures in folded text, by value and unit, however they are written.
import { valueOfNumeral } from './numerals.ts';

export interface Figure {
  start: number;
  end: number;
  /** A number, or a version such as `4.6.1`. */
  value: number | string;
  /** One name for each unit that we know, or ''. */
  unit: string;
  /** Written with 约, 近, 多 or the like. */
  isRough: boolean;
  /** Written with 超过, 多 or the like, so the true figure is no smaller. */
  isFloor: boolean;
  /** The 一 of 一款, which is mostly an article: it may agree or disagree, but needs no support. */
  isIncidental: boolean;
}

/** The first spelling is the unit's name. Longer spellings are tried first. */
const MEASURES = [
  '% 个百分点 percent',
  '元 块 块钱 人民币 ¥ yuan rmb',
  '美元 美金 $ usd dollars',
  '欧元 €',
  '日元',
  '港元 港币',
  '年 years year',
  '月 个月 months month',
  '日 号 天 days day',
  '周 星期 weeks',
  '小时 个小时 时 点 hours hour',
  '分钟 minutes',
  '秒 秒钟 seconds',
  '毫秒 ms',
  '岁',
  '倍 times',
  '折',
  '度 °c 摄氏度',
  '公里 千米 km',
  '米',
  '厘米 cm',
  '毫米 mm',
  '平方米 平米',
  '英寸 寸',
  '克 g',
  '公斤 千克 kg',
  '斤',
  '吨',
  '毫升 ml',
  '升',
  'mb',
  'gb',
  'tb',
  '瓦',
  '毫安时 mah',
];
const COUNTERS =
  '人 名 位 个 款 家 次 台 件 条 种 项 座 辆 部 本 篇 张 份 场 套 所 只 杯 层 期 届 轮 步 站 国 城 省';

const UNIT_NAMES = new Map([
  ...MEASURES.flatMap((line) =>
    line.split(' ').map((spelling, _at, all) => [spelling, all[0] ?? ''] as const),
  ),
  // 3 名, 3 位 and 3 个 count alike.
  ...COUNTERS.split(' ').map((counter) => [counter, 'count'] as const),
]);
const UNIT = [...UNIT_NAMES.keys()]
  .sort((a, b) => b.length - a.length)
  .map((spelling) => spelling.replace('$', '\\$') + (/[a-z]$/.test(spelling) ? '(?![a-z])' : ''))
  .join('|');

const SCALES: Record<string, number> = {
  k: 1e3,
  w: 1e4,
  thousand: 1e3,
  million: 1e6,
  billion: 1e9,
  trillion: 1e12,
};
const DIGIT = '[〇零一二两三四五六七八九]';
const ARABIC = String.raw`(?:\d{1,3}(?:,\d{3}){1,5}(?!\d)|\d{1,20})(?:\.\d{1,10})?`;
const MIXED = `${ARABIC}(?:[多余]?[十百千万亿]{1,3}(?![米克瓦])(?:\\d{1,4}[十百千万]?)?|[万亿](?=[米克瓦]))?`;
const CHINESE = `(?:${DIGIT}|十)(?:${DIGIT}|[十百万亿]|千(?![米克瓦])){0,16}(?:点${DIGIT}{1,6}(?!十)[万亿]{0,2})?`;
const FIGURE = new RegExp(
  String.raw`(?<version>\d{1,4}(?:\.\d{1,4}){2,4})|(?<half>一半|半数)|` +
    String.raw`(?<before>百分之|[$¥€]|零下|(?<![\w%)])-(?=\d))?(?<numeral>${MIXED}|${CHINESE})` +
    `(?: ?(?<scale>${Object.keys(SCALES).join('|')})(?![a-z]))?` +
    `(?<over>[多余+])? ?(?<unit>成(?![本员功为立])${DIGIT}?|${UNIT})?`,
  'g',
);
const ROUGH_BEFORE = /(约|近|超|过|逾|不到|突破|about |nearly |over )$/;
const ROUGH_AFTER = /^(左右|上下)/;
const FLOOR_BEFORE = /((?<![不未没])(超过?|逾|突破)|over |more than )$/;

/** `2026-03-05` and `9:30` are the same figures as `2026年3月5日` and `9点30`. */
export function withSpelledDates(text: string): string {
  return text
    .replace(/(?<![\d.])((?:19|20)\d\d)([-/.])(\d\d?)\2(\d\d?)(?!\.?\d)/g, '$1年$3月$4日')
    .replace(/(?<!\d)([012]?\d):(?:00|([0-5]\d))(?!\d)/g, '$1点$2');
}

function measure(groups: Record<string, string | undefined>): Pick<Figure, 'value' | 'unit'> {
  const { version, before = '', numeral = '', scale = '', unit = '' } = groups;
  if (groups.half) return { value: 50, unit: '%' };
  if (version) return { value: version, unit: '' };
  const sign = before === '-' || before === '零下' ? -1 : 1;
  const value = sign * valueOfNumeral(numeral) * (SCALES[scale] ?? 1);
  if (unit.startsWith('成'))
    return { value: value * 10 + valueOfNumeral(unit.slice(1)), unit: '%' };
  const name = before === '百分之' ? '%' : (UNIT_NAMES.get(before) ?? UNIT_NAMES.get(unit));
  // Rounding keeps 1.1万 from being 11000.000000000002.
  return { value: Number(value.toPrecision(15)), unit: name ?? '' };
}

export function figuresIn(text: string): Figure[] {
  return [...text.matchAll(FIGURE)].flatMap(({ 0: written, index: start, groups = {} }) => {
    const { numeral = '', before, over } = groups;
    const { value, unit } = measure(groups);
    const isOrdinal = text[start - 1] === '第';
    // 一起, 十分 and 三星 hold no figure.
    const isWord = /^(十|[^\d十百千万亿]{1,2})$/.test(numeral) && !unit && !before && !isOrdinal;
    if (isWord) return [];
    const end = start + written.trimEnd().length;
    const [lead, trail] = [text.slice(Math.max(0, start - 10), start), text.slice(end, end + 2)];
    const isFloor =
      /[多余]/.test(numeral) || over !== undefined || FLOOR_BEFORE.test(lead) || trail === '以上';
    const isRough = isFloor || ROUGH_BEFORE.test(lead) || ROUGH_AFTER.test(trail);
    const isIncidental =
      numeral === '一' && !isOrdinal && ['count', '小时', '度', '元'].includes(unit);
    return [{ start, end, value, unit, isRough, isFloor, isIncidental }];
  });
}

export function unitsAgree(one: Pick<Figure, 'unit'>, other: Pick<Figure, 'unit'>): boolean {
  const isLoose = (unit: string) => unit === '' || unit === 'count';
  if (one.unit === other.unit || (isLoose(one.unit) && isLoose(other.unit))) return true;
  // A bare number may stand for an amount whose unit was left out, but not for a share.
  return [one.unit, other.unit].includes('') && ![one.unit, other.unit].includes('%');
}

/**
 * A claim of `约1.2万` is borne out by 12,345: the same to its last digit, and within a tenth.
 * `超三成` is borne out by 34% but not by 29%.
 */
export function isBorneOutBy(claimed: Figure, stated: Figure): boolean {
  if (!unitsAgree(claimed, stated)) return false;
  const [said, found] = [claimed.value, stated.value];
  if (said === found) return true;
  if (!claimed.isRough || typeof said === 'string' || typeof found === 'string') return false;
  const [digits = '', exponent] = Math.abs(said).toExponential().replace('.', '').split('e');
  const lastDigit = 10 ** (Number(exponent) - digits.length + 1);
  const excess = (found - said) * Math.sign(said);
  if (claimed.isFloor) return excess > 0 && excess < lastDigit;
  return Math.abs(excess) < Math.min(lastDigit, Math.abs(said) / 10);
}
