import type { Message } from '../../../system/message.ts';
import type { RiskLevel } from '../../finding.ts';
import type { Kind, Passage, Word } from '../../text/passage.ts';
import type { Span } from '../../text/span.ts';

/** Asks about what stands around a cue. A span says yes, and may join the quote. */
export type Context = (cue: Word, passage: Passage) => Span | boolean | undefined;

/** One way in which a rule is broken: a cue, in the right company. */
export interface Sign {
  /** `high` is enough alone. A `medium` or `low` sign passes alone, and adds up with others. */
  level: RiskLevel;
  cues: Kind[];
  /** All of these must hold. */
  needs?: Context[];
  /** None of these may. */
  unless?: Context[];
  /** Counts even in a story or a warning, as a printed phone number does. */
  whateverTheStance?: boolean;
  /** Counts only in a note with `sponsored` set, where everything is on offer. */
  onlyInAdverts?: boolean;
  /** Leaves no room for doubt, so no person may approve the note. */
  isHardBlock?: boolean;
}

export interface Rule {
  id: string;
  taxonomyId: string;
  title: Message;
  /** The law or platform rule behind it. */
  basis: string;
  message: Message;
  /** What to remove or declare. Never how to say the same thing unnoticed. */
  fix: Message;
  /** Strongest first. */
  signs: Sign[];
  /** The rule has nothing to say about a note with `sponsored` set. */
  isMetByDeclaring?: boolean;
  /** Tests hold the rule to these, and docs/rules.md shows them. */
  examples: { fail: string[]; pass: string[] };
}
