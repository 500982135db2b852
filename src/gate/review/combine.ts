// One decision from the two layers. The model can raise the risk and never lower it.
import type { ReviewPolicy } from '#schemas/review-policy';
import { type Message, t } from '../../system/message.ts';
import type { Decision } from '../finding.ts';
import type { AiAnswer, AiFinding } from './ai/layer.ts';
import { decisionAt, gravest, HIGHEST_SCORE, type Judgement } from './score.ts';

type Answered = Extract<AiAnswer, { state: 'answered' }>;
type Unanswered = Exclude<AiAnswer, Answered>;

export interface Combined {
  decision: Decision;
  riskScore: number;
  /** A code for programs. */
  reason: string;
  aiFindings: AiFinding[];
}

const REASONS = { pass: 'rule_and_ai_pass', review: 'needs_review', block: 'ai_or_combined_block' };

function withAnswer(
  rules: Judgement,
  answer: Answered,
  { decision: limits }: ReviewPolicy,
): Combined {
  const { verdict, findings, summary } = answer;
  const score = Math.round(verdict.risk_score);
  const own = gravest(
    verdict.decision,
    decisionAt(score, limits),
    verdict.need_human ? 'review' : 'pass',
  );
  const decision = gravest(rules.decision, own);
  const found = {
    riskScore: Math.max(rules.riskScore, score),
    aiFindings: own !== 'pass' && findings.length === 0 ? [summary] : findings,
  };
  return decision === 'review' && limits.block_on_review
    ? { ...found, decision: 'block', reason: 'review_treated_as_block' }
    : { ...found, decision, reason: REASONS[decision] };
}

function unavailable(message: Message): AiFinding {
  return {
    id: 'ai_unavailable',
    severity: 'high',
    hard_block: true,
    field: 'post',
    quote: '',
    message,
    fix: t(
      '检查 OPENAI_API_KEY、OPENAI_BASE_URL 和策略里的 ai 设置，然后重试。',
      "Check OPENAI_API_KEY, OPENAI_BASE_URL and the policy's ai settings, then try again.",
    ),
    category: '',
    riskPath: [],
  };
}

function withoutAnswer(rules: Judgement, ai: Unanswered, policy: ReviewPolicy): Combined {
  const hasFailed = ai.state === 'failed';
  const isWanting = policy.ai.required && ai.state !== 'not_yet';
  if (!isWanting && !(hasFailed && policy.decision.block_on_ai_error)) {
    const reason = hasFailed ? 'ai_layer_error_but_ignored' : 'rule_layer_only';
    return { decision: rules.decision, riskScore: rules.riskScore, reason, aiFindings: [] };
  }
  const blocking = Math.min(policy.decision.block_min_risk_score, HIGHEST_SCORE);
  return {
    decision: 'block',
    riskScore: Math.max(rules.riskScore, blocking),
    reason: isWanting ? 'ai_required_but_unavailable' : 'ai_layer_error',
    aiFindings: [unavailable(ai.message)],
  };
}

export function combineLayers(rules: Judgement, ai: AiAnswer, policy: ReviewPolicy): Combined {
  const combined =
    ai.state === 'answered' ? withAnswer(rules, ai, policy) : withoutAnswer(rules, ai, policy);
  return rules.decision === 'block' ? { ...combined, reason: 'rule_layer_block' } : combined;
}
