import type { ReviewPolicy } from '#schemas/review-policy';
import type { Decision, Finding, Severity } from '../finding.ts';
import { LIST_IDS } from './word-lists.ts';

type Limits = ReviewPolicy['decision'];

export interface Judgement {
  decision: Decision;
  riskScore: number;
  hardBlocked: boolean;
  /** Gravest first. */
  findings: Finding[];
}

export const HIGHEST_SCORE = 100;
const DECISIONS: Decision[] = ['pass', 'review', 'block'];
const SEVERITIES: Severity[] = ['error', 'high', 'medium', 'low', 'warning'];

export function gravest(...decisions: Decision[]): Decision {
  return DECISIONS.findLast((decision) => decisions.includes(decision)) ?? 'pass';
}

export function gravestFirst<Item extends Finding>(findings: Item[]): Item[] {
  const rank = ({ severity, hard_block }: Finding) =>
    hard_block ? 0 : SEVERITIES.indexOf(severity);
  return findings.toSorted((one, other) => rank(one) - rank(other));
}

export function decisionAt(score: number, limits: Limits): Decision {
  if (score >= limits.block_min_risk_score) return 'block';
  return score > limits.pass_max_risk_score ? 'review' : 'pass';
}

/** A list weighs once however many of its words stand in the note, as policies were tuned for. */
function sumOfWeights(findings: Finding[], weights: Limits['severity_score']): number {
  const weighed = new Map<unknown, number>();
  for (const finding of findings) {
    const { id, pack, severity } = finding;
    if (severity === 'warning' || severity === 'error') continue;
    weighed.set(LIST_IDS.includes(id) ? `${id} ${pack}` : finding, weights[severity]);
  }
  return [...weighed.values()].reduce((sum, weight) => sum + weight, 0);
}

export function judge(findings: Finding[], limits: Limits): Judgement {
  const riskScore = Math.min(sumOfWeights(findings, limits.severity_score), HIGHEST_SCORE);
  const hardBlocked = findings.some((finding) => finding.hard_block);
  const decision = hardBlocked ? 'block' : decisionAt(riskScore, limits);
  return { decision, riskScore, hardBlocked, findings: gravestFirst(findings) };
}
