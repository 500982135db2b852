// The two ways in which a run ends on a person's word.
import type { Run } from '../../account/run.ts';
import type { Turn } from '../../account/turn.ts';
import type { Finding } from '../../gate/finding.ts';
import { t } from '../../system/message.ts';
import { beijingMinute, MINUTE } from '../../system/time.ts';
import { refusal } from '../refusal.ts';
import { clearedEntry } from './clear.ts';
import { outOfOrder } from './order.ts';

/** After clearance this ends the run as unknown: the attempt still counts, and still bars its note. */
export function abort({ record }: Turn, run: Run): void {
  record({ type: 'aborted', run: run.id });
}

/** The creator says that they have posted what was handed over. */
export function confirmByHand({ now, record }: Turn, run: Run, postedAt = now): Finding[] {
  if (run.stage === 'recorded') return [];
  if (run.clearedAt === undefined) return [outOfOrder(run)];
  if (postedAt < run.begunAt - MINUTE || postedAt > now) {
    const span = `${beijingMinute(run.begunAt)} – ${beijingMinute(now)}`;
    const message = t(
      `--at 应在 ${span}（北京时间）之间。`,
      `--at must lie within ${span} Beijing time.`,
    );
    return [
      refusal(
        'post_time',
        'run',
        message,
        t('改正时间，或不给 --at。', 'Correct it, or leave --at out.'),
      ),
    ];
  }
  const postAt = Math.max(postedAt, run.begunAt);
  record(clearedEntry(run), {
    type: 'confirmed',
    run: run.id,
    outcome: 'recorded',
    post_at: postAt,
  });
  return [];
}
