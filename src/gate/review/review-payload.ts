// scripts/review_publish_payload.mjs
import { loadNote } from '../../note/load.ts';
import type { Mode, Note } from '../../note/note.ts';
import { t } from '../../system/message.ts';
import { withPositions } from '../positions.ts';
import type { PictureReview } from '../pictures/review-pictures.ts';
import { layerFiles } from '../policy/layers.ts';
import type { AiOptions } from './ai/layer.ts';
import { evidenceItems, reviewReport } from './report.ts';
import { reviewNote } from './review-note.ts';
import { loadRulebook } from './rulebook.ts';
import { loadTaxonomy } from './taxonomy.ts';

export interface ReviewPayloadOptions extends AiOptions {
  now: number;
  mode?: Mode;
  policyFile?: string;
  requireAi?: boolean;
}

const NOT_OPENED = t(
  '这个脚本不打开图片；xhs-skill check 会查找图里的二维码和文字。',
  'This script opens no picture. xhs-skill check looks for QR codes and text in them.',
);

/** Callers count on this script being quick, so it opens pictures only when the policy insists. */
async function picturesOf(note: Note, requireOcr: boolean): Promise<PictureReview> {
  if (!requireOcr) {
    return { findings: [], texts: [], skipped: [{ id: 'picture_content', reason: NOT_OPENED }] };
  }
  const { reviewEveryPicture } = await import('./every-picture.ts');
  return reviewEveryPicture(note);
}

export async function reviewPayload(path: string, options: ReviewPayloadOptions) {
  const rulebook = await loadRulebook(options.policyFile);
  const taxonomy = loadTaxonomy(options.taxonomyFile);
  const { policy } = rulebook;
  policy.ai.required ||= options.requireAi ?? false;
  const note = await loadNote(path);
  const mode = options.mode ?? note.mode ?? 'normal';
  const pictures = await picturesOf(note, policy.pictures.require_ocr);
  const review = await reviewNote(note, rulebook, { ...options, mode, pictures });
  const evidence = evidenceItems(
    withPositions(review.rules.findings, note),
    withPositions(review.aiFindings, note),
    taxonomy,
  );
  const { pass_max_risk_score, block_min_risk_score, block_on_review, block_on_ai_error } =
    policy.decision;
  return {
    task: 'xhs_publish_payload_review',
    ok: review.decision === 'pass',
    mode,
    ...reviewReport(review, evidence, policy, options.now),
    policy: {
      review_policy_path: layerFiles('review_policy', options.policyFile).at(-1),
      review_taxonomy_path: taxonomy.file,
      packs: rulebook.packs,
      ai_provider_requested: options.aiProvider ?? policy.ai.provider,
      require_ai: policy.ai.required,
      pass_max_risk_score,
      block_min_risk_score,
      block_on_review,
      block_on_ai_error,
    },
  };
}
