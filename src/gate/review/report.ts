// The result of scripts/review_publish_payload.mjs, in the shape that programs already read.
import type { ReviewPolicy } from '#schemas/review-policy';
import type { Decision, Finding } from '../finding.ts';
import type { AiAnswer, AiFinding } from './ai/layer.ts';
import type { Review } from './review-note.ts';
import { gravestFirst } from './score.ts';
import { pathOfFinding, type RiskPath, riskPathText, type Taxonomy } from './taxonomy.ts';

const MOST_EVIDENCE = 30;

const filedUnder = (path: RiskPath) => ({ risk_path: path, risk_path_text: riskPathText(path) });

function evidenceItem(source: 'rule' | 'ai', finding: Finding, path: RiskPath) {
  const {
    id,
    severity,
    quote,
    message,
    hard_block = false,
    field,
    line,
    column,
    fix,
    pack,
  } = finding;
  const filed = filedUnder(path);
  return {
    source,
    id,
    severity,
    ...filed,
    quote,
    detail: message,
    hard_block,
    field,
    line,
    column,
    fix,
    pack,
  };
}

export function evidenceItems(ofRules: Finding[], ofModel: AiFinding[], taxonomy: Taxonomy) {
  const counted = ofRules.filter(({ severity }) => severity !== 'warning');
  return [
    ...counted.map((finding) => evidenceItem('rule', finding, pathOfFinding(finding, taxonomy))),
    ...gravestFirst(ofModel).map((finding) =>
      evidenceItem('ai', { ...finding, id: finding.category || finding.id }, finding.riskPath),
    ),
  ];
}

type Evidence = ReturnType<typeof evidenceItems>;

function ruleLayer({ rules }: Review, evidence: Evidence, limits: ReviewPolicy['decision']) {
  const hits = evidence.filter(({ source }) => source === 'rule').slice(0, limits.max_hits);
  return {
    ok: rules.decision === 'pass',
    decision: rules.decision,
    risk_score: rules.riskScore,
    hard_blocked: rules.hardBlocked,
    hits: hits.map(({ id, severity, detail, quote, hard_block, risk_path }) => {
      return {
        id,
        severity,
        message: detail,
        evidence: [quote],
        hard_block,
        ...filedUnder(risk_path),
      };
    }),
  };
}

function aiLayer(ai: AiAnswer, isRequired: boolean) {
  const enabled = ai.state !== 'off';
  const provider = enabled ? 'openai' : 'none';
  if (ai.state === 'answered') {
    const { model, images, verdict } = ai;
    const { decision, risk_score, reasons, need_human = false } = verdict;
    const said = { decision, risk_score, reasons, need_human };
    return { enabled, used: true, ok: true, provider, model, ...said, images };
  }
  const used = ai.state === 'failed';
  return { enabled, used, ok: !enabled && !isRequired, provider, reason: ai.reason };
}

function queueEntry(
  decision: Decision,
  queue: ReviewPolicy['decision']['review_queue'],
  now: number,
) {
  const priority = decision === 'block' ? queue.block_priority : queue.review_priority;
  return {
    required: true,
    queue_name: queue.name,
    owner: queue.owner,
    priority: priority || queue.default_priority,
    sla_minutes: queue.sla_minutes,
    review_ticket_id: `rvw_${now.toString(36)}_${process.pid.toString(36)}`,
  };
}

export function reviewReport(
  review: Review,
  evidence: Evidence,
  policy: ReviewPolicy,
  now: number,
) {
  const { decision, reason } = review;
  const paths = evidence.map(({ risk_path }) => risk_path).filter((path) => path.length > 0);
  const distinctPaths = new Map(paths.map((path) => [riskPathText(path), path]));
  const chief = filedUnder(decision === 'pass' ? [] : (paths[0] ?? []));
  const queue = policy.decision.review_queue;
  const isQueued = decision !== 'pass' && queue.enabled;
  return {
    decision,
    risk_score: review.riskScore,
    reason,
    ...chief,
    risk_paths: [...distinctPaths].map(([text, path]) => ({ path, text })),
    evidence: { total: evidence.length, items: evidence.slice(0, MOST_EVIDENCE) },
    review_queue: isQueued ? { ...queueEntry(decision, queue, now), reason, ...chief } : null,
    layers: {
      rule_layer: ruleLayer(review, evidence, policy.decision),
      ai_layer: aiLayer(review.ai, policy.ai.required),
    },
    skipped: review.skipped,
    missing: decision === 'pass' ? [] : ['review_pass'],
  };
}
