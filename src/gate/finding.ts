import type { Message } from '../system/message.ts';

export type Decision = 'pass' | 'review' | 'block';

/** `warning` never counts against a note; `error` is a fault of form, and always refuses it. */
export type Severity = 'warning' | RiskLevel | 'error';
/** Content findings add up to a score. */
export type RiskLevel = 'low' | 'medium' | 'high';

export interface Finding {
  id: string;
  severity: Severity;
  /** The payload's own name for the place: `post.title`, `post.tags[1]`, `post.media[0]`. */
  field: string;
  /** What the creator really wrote, before any folding. */
  quote: string;
  message: Message;
  fix: Message;
  /** Where the quote starts in the field's text, in UTF-16 units. */
  offset?: number;
  line?: number;
  column?: number;
  /** Blocks whatever the score, and no person can approve it. */
  hard_block?: boolean;
  /** The rule pack that it came from. */
  pack?: string;
}

/** A check that did not run. It is never reported as passed. */
export interface Skipped {
  id: string;
  reason: Message;
}
