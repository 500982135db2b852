// The content gate on a whole note: rules and lists, then pictures, then the model.
import { shownTexts } from '../../note/fields.ts';
import type { Mode, Note } from '../../note/note.ts';
import type { Skipped } from '../finding.ts';
import type { PictureReview } from '../pictures/review-pictures.ts';
import { sourceWaiver } from '../source-needs.ts';
import { type AiOptions, askAi } from './ai/layer.ts';
import { combineLayers } from './combine.ts';
import { contentFindings } from './review-texts.ts';
import type { Rulebook } from './rulebook.ts';
import { judge } from './score.ts';
import { thinBody, weakSource } from './substance.ts';

export interface ReviewOptions extends AiOptions {
  mode: Mode;
  pictures: PictureReview;
}

export async function reviewNote(note: Note, rulebook: Rulebook, options: ReviewOptions) {
  const { mode, pictures } = options;
  const { policy } = rulebook;
  const noSource = sourceWaiver({ mode });
  const findings = [
    ...contentFindings([...shownTexts(note), ...pictures.texts], rulebook, note),
    ...pictures.findings,
    ...thinBody(note, policy),
    ...(noSource ? [] : weakSource(note, mode, policy)),
  ];
  const rules = judge(findings, policy.decision);
  const ai = await askAi(note, policy.ai, options);
  const skipped: Skipped[] = [
    ...(noSource ? [{ id: 'source_traceability_weak', reason: noSource }] : []),
    ...pictures.skipped,
    ...(ai.state === 'answered' ? [] : [{ id: 'ai_review', reason: ai.message }]),
  ];
  return { ...combineLayers(rules, ai, policy), rules, ai, skipped };
}

export type Review = Awaited<ReturnType<typeof reviewNote>>;
