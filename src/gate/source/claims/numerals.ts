const DIGITS = '零一二三四五六七八九';
const SAME_DIGIT: Record<string, string> = { 〇: '零', 两: '二' };
const SMALL: Record<string, number> = { 十: 10, 百: 100, 千: 1000 };
const LARGE: Record<string, number> = { 万: 1e4, 亿: 1e8 };

/** Writes each Chinese digit as an Arabic one, so that `二〇二六` and `三点五` become plain numbers. */
function withArabicDigits(numeral: string): string {
  return numeral
    .replace(/[〇零一二两三四五六七八九]/g, (digit) =>
      String(DIGITS.indexOf(SAME_DIGIT[digit] ?? digit)),
    )
    .replace('点', '.')
    .replaceAll(',', '');
}

/** `12,000`, `1.2万`, `一万两千`, `一万二` and `1万2千` are all 12000. */
export function valueOfNumeral(numeral: string): number {
  const parts = withArabicDigits(numeral).match(/[\d.]+|[十百千万亿]/g) ?? [];
  let hundredMillions = 0;
  let tenThousands = 0;
  let section = 0;
  let pending = 0;
  let lastUnit = 1;
  for (const [index, part] of parts.entries()) {
    const [small, large] = [SMALL[part], LARGE[part]];
    if (small) {
      section += (pending || 1) * small;
    } else if (part === '万') {
      tenThousands = (section + pending) * 1e4;
    } else if (large) {
      hundredMillions = (hundredMillions + tenThousands + section + pending) * large;
      tenThousands = 0;
    }
    if (large) section = 0;
    // In 一万二, a last lone digit counts in the unit below the one before it.
    const isShorthand = index === parts.length - 1 && part.length === 1 && lastUnit > 10;
    pending = small || large ? 0 : Number(part) * (isShorthand ? lastUnit / 10 : 1);
    lastUnit = small ?? large ?? lastUnit;
  }
  return hundredMillions + tenThousands + section + pending;
}
