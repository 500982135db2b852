// The approval code: shown on the preview alone, and kept in the ledger only as a digest.
import { createHash, randomInt } from 'node:crypto';
import type { Run } from '../../account/run.ts';
import type { Turn } from '../../account/turn.ts';
import type { Finding } from '../../gate/finding.ts';
import { t } from '../../system/message.ts';
import { MINUTE } from '../../system/time.ts';
import { refusal } from '../refusal.ts';
import { checkNotDry, checkStage } from './order.ts';

export const APPROVAL_LASTS = 30 * MINUTE;
const MOST_WRONG_CODES = 5;
const CODE_LENGTH = 6;
/** No two of these are easily taken for each other. */
const CODE_SIGNS = 'ACDEFHJKMNPRTWXY3479';

export function newCode(): string {
  return Array.from({ length: CODE_LENGTH }, () => CODE_SIGNS[randomInt(CODE_SIGNS.length)]).join(
    '',
  );
}

/** A code may come back in lower case, in full-width letters or with spaces. */
export function codeDigest(run: Run, code: string): string {
  const signs = code
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^A-Z\d]/g, '');
  const bound = [run.id, run.note.hash, run.frozenDigest, signs].join('\n');
  return createHash('sha256').update(bound).digest('hex');
}

/** Whether the code, or the approval given with it, is no longer good. */
export function hasLapsed(run: Run, now: number): boolean {
  return now - run.stageAt > APPROVAL_LASTS || run.wrongCodes >= MOST_WRONG_CODES;
}

export function checkNotLapsed(run: Run, now: number): Finding[] {
  if (!hasLapsed(run, now)) return [];
  const message =
    run.wrongCodes >= MOST_WRONG_CODES
      ? t(
          '输错次数太多，这个确认码已作废。',
          'Too many wrong codes were tried, so this one is void.',
        )
      : t(
          '确认码和确认只在 30 分钟内有效，现已过期。',
          'A code, and an approval, lasts 30 minutes. It has expired.',
        );
  const fix = t(
    '重做 read-back，把新的预览给创作者。',
    'Do step read-back again, and send the creator the new preview.',
  );
  return [refusal('approval_lapsed', 'code', message, fix)];
}

export function approve({ now, record }: Turn, run: Run, code: string): Finding[] {
  const [early] = [...checkNotDry(run), ...checkStage(run, 'filled'), ...checkNotLapsed(run, now)];
  if (early) return [early];
  if (codeDigest(run, code) === run.codeDigest) {
    record({ type: 'approved', run: run.id });
    return [];
  }
  record({ type: 'wrong_code', run: run.id });
  const left = MOST_WRONG_CODES - run.wrongCodes;
  if (left === 0) return checkNotLapsed(run, now);
  const message = t(
    `确认码不对，还可以试 ${left} 次。`,
    `That is not the code. Tries left: ${left}.`,
  );
  const fix = t(
    '请创作者看最新的预览，把上面的确认码发给你。不要猜，也不要自己去读。',
    'Ask the creator for the code on the latest preview. Do not guess it or read it yourself.',
  );
  return [refusal('wrong_code', 'code', message, fix)];
}
