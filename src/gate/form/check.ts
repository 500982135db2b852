// A form check is a pure function of what was read beforehand. Files and the clock stay outside.
import type { VerifyPolicy } from '#schemas/verify-policy';
import type { Mode, Note } from '../../note/note.ts';
import type { Message } from '../../system/message.ts';
import type { Finding } from '../finding.ts';
import type { Shown } from '../pictures/shown.ts';
import type { Pattern } from '../policy/patterns.ts';
import type { Folded } from '../text/fold.ts';
import type { PoolState } from './pool-state.ts';

export type TopicList = 'tags' | 'real_topics';

export interface FormSwitches {
  requireSourceEvidence: boolean;
  strictAntiAi: boolean;
  allowUnverifiedTags: boolean;
}

export interface FormContext extends FormSwitches {
  note: Note;
  foldedBody: Folded;
  mode: Mode;
  now: number;
  policy: VerifyPolicy;
  fillerPatterns: Record<TopicList, Pattern[]>;
  pool: PoolState;
  /** The local media files and the cover. Empty when there are too many to be worth opening. */
  files: Shown[];
}

/** An error, unless it says that it is a warning. Its id is the check's. */
export type Problem = Omit<Finding, 'id' | 'severity'> & { severity?: 'warning' };

export interface Verdict {
  /** What the check measured. */
  value: unknown;
  problems: Problem[];
  /** It fails for a cause that another check puts into words. */
  failsToo?: boolean;
}

export interface FormCheck {
  id: string;
  /** The reason, when the check is not to run. */
  skip?(context: FormContext): Message | undefined;
  run(context: FormContext): Verdict;
}

/** More than this from one check would bury the advice. */
export const MOST_PROBLEMS = 20;
