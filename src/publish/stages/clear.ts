import type { Pace } from '../../account/pace.ts';
import { postsOf } from '../../account/posts.ts';
import { awaitsPress, type Run } from '../../account/run.ts';
import { holdFindings, paceFindings } from '../../account/standing.ts';
import type { NewEntry, Turn } from '../../account/turn.ts';
import type { Finding } from '../../gate/finding.ts';
import { t } from '../../system/message.ts';
import { HOUR } from '../../system/time.ts';
import type { FormView } from '../page-views.ts';
import { isRefused, refusal } from '../refusal.ts';
import { checkNotLapsed } from './approval.ts';
import { checkNotDry, checkStage, SEE_STATUS } from './order.ts';
import { checkPermit, type Request } from './permit.ts';
import { checkForm, checkSurvey } from './readback.ts';

export function clearedEntry({ id, by, updates, note, frozenDigest }: Run): NewEntry {
  return { type: 'cleared', run: id, by, updates, note, frozen_digest: frozenDigest };
}

interface Clearing extends Request {
  /** The policy's lead time. It is read only for a scheduled note. */
  leastHoursAhead(): number;
}

/** The site silently replaces a time that is too near. */
function checkLeadTime({ note, leastHoursAhead }: Clearing, now: number): Finding[] {
  if (note.schedule_at === undefined) return [];
  const hours = leastHoursAhead();
  if (note.schedule_at - now >= hours * HOUR) return [];
  const message = t(
    `离定时的时间已不到 ${hours} 小时。`,
    `The scheduled time is now less than ${hours} h away.`,
  );
  const fix = t(
    '放弃这次发布，改一个更晚的时间再开始。',
    'Abort, set a later time and begin again.',
  );
  return [refusal('schedule_too_near', 'post.schedule_at', message, fix)];
}

export function checkClearDue(run: Run, now: number): Finding[] {
  return [
    ...checkNotDry(run),
    ...checkStage(run, 'approved'),
    ...checkNotLapsed(run, now),
    ...checkSurvey(run, now),
  ].slice(0, 1);
}

/** Writes the attempt before the press, so that no crash can hide a post. */
export function clear(turn: Turn, run: Run, request: Clearing, form: FormView): Finding[] {
  const early = checkClearDue(run, turn.now);
  if (early.length > 0) return early;
  const findings = [
    ...checkPermit(turn, request),
    ...checkLeadTime(request, turn.now),
    ...checkForm(turn, run, request.note, form),
  ];
  if (!isRefused(findings)) turn.record(clearedEntry(run));
  return findings;
}

/** Hands out the one lifting of the latch that a clearance is good for. */
export function unlatch({ state, now, record }: Turn, run: Run, pace: Pace): Finding[] {
  if (!awaitsPress(run, now)) {
    const message = t(
      '保险不能打开：必须先放行，而一次放行只能在 5 分钟内按一次。',
      'The latch stays on. It takes a clearance, which is good for one press within 5 minutes.',
    );
    return [refusal('not_cleared', 'run', message, SEE_STATUS)];
  }
  const others = postsOf(state).filter((post) => post.run !== run);
  const findings = [
    ...holdFindings(state, now),
    ...(run.updates ? [] : paceFindings(others, pace, run.note.schedule_at ?? now)),
  ];
  if (findings.length === 0) record({ type: 'unlatched', run: run.id });
  return findings;
}
