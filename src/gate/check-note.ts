// Both gates on one note. `check` shows the result, and `publish begin` will not go on without it.
import type { MediaFacts } from '../media/facts/facts.ts';
import type { Mode, Note } from '../note/note.ts';
import { withoutEchoes } from './echoes.ts';
import type { Decision, Finding, Skipped } from './finding.ts';
import { verifyNote } from './form/verify-note.ts';
import { noteHash } from './note-hash.ts';
import { reviewPictures } from './pictures/review-pictures.ts';
import { withPositions } from './positions.ts';
import type { AiProvider } from './review/ai/layer.ts';
import { reviewNote } from './review/review-note.ts';
import { loadRulebook } from './review/rulebook.ts';
import { gravestFirst } from './review/score.ts';

export interface CheckOptions {
  now: number;
  /** Default: the note's own, or else `normal`. */
  mode?: Mode;
  tagRegistry?: string;
  verifyPolicyFile?: string;
  reviewPolicyFile?: string;
  aiProvider?: AiProvider;
  /** The note is a bundled example, which an example pool may clear. */
  isExampleNote?: boolean;
}

export interface NoteCheck {
  ok: boolean;
  /** Any fault of form is `block`, so `review` means that a person's word is all that is lacking. */
  decision: Decision;
  mode: Mode;
  riskScore: number;
  hardBlocked: boolean;
  /** Gravest first. */
  findings: Finding[];
  skipped: Skipped[];
  /** The ids of the form checks that failed, then `review_pass` if the review did. */
  missing: string[];
  hash: string;
  /** In the order of `note.media`. */
  media: MediaFacts[];
  cover?: MediaFacts;
}

export async function checkNote(note: Note, options: CheckOptions): Promise<NoteCheck> {
  const { now, tagRegistry, isExampleNote, verifyPolicyFile: policyFile, aiProvider } = options;
  const rulebook = await loadRulebook(options.reviewPolicyFile);
  const form = await verifyNote(note, {
    now,
    mode: options.mode,
    tagRegistry,
    isExampleNote,
    policyFile,
  });
  const { mode } = form.context;
  const isRefused = form.failed.length > 0;
  const requireOcr = rulebook.policy.pictures.require_ocr;
  const pictures = await reviewPictures(note, form.mediaFacts, { requireOcr });
  const review = await reviewNote(note, rulebook, { mode, pictures, aiProvider, isRefused });

  const ofModel = review.aiFindings.map(({ category, riskPath, ...finding }) => finding);
  const findings = [...form.findings, ...review.rules.findings, ...ofModel];
  const decision = isRefused ? 'block' : review.decision;
  return {
    ok: decision === 'pass',
    decision,
    mode,
    riskScore: review.riskScore,
    hardBlocked: review.rules.hardBlocked,
    findings: gravestFirst(withoutEchoes(withPositions(findings, note))),
    skipped: [...form.skipped, ...review.skipped],
    missing: [...form.failed, ...(review.decision === 'pass' ? [] : ['review_pass'])],
    hash: noteHash(note, mode, form.mediaFacts),
    ...form.mediaFacts,
  };
}
