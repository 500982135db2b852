// A pack's `review_policy` adds to the lists and may make a limit stricter. It can do nothing else:
// not loosen, and not touch `ai`, which says where a note is sent.
import { type ReviewPolicy, validate } from '#schemas/review-policy';
import { gateErrors } from '../../system/errors/gate.ts';
import { isRecord } from '../../system/json.ts';
import { assertShape } from '../../system/shape.ts';
import { mergeLayer, schemaDefaults } from '../policy/layers.ts';
import { compileLists } from './word-lists.ts';

const LISTS = [
  'text.hard_block_phrases',
  'text.high_risk_patterns',
  'text.medium_risk_keywords',
  'text.blocked_link_tlds',
];

/** Which way is stricter. True is higher than false. */
const LIMITS: Record<string, 'higher' | 'lower'> = {
  'text.min_body_len': 'higher',
  'source.min_evidence_snippet_len': 'higher',
  'source.min_key_facts_count': 'higher',
  'pictures.require_ocr': 'higher',
  'decision.pass_max_risk_score': 'lower',
  'decision.block_min_risk_score': 'lower',
  'decision.block_on_review': 'higher',
  'decision.block_on_ai_error': 'higher',
  'decision.severity_score.low': 'higher',
  'decision.severity_score.medium': 'higher',
  'decision.severity_score.high': 'higher',
};

function dottedKeys(group: Record<string, unknown>, prefix = ''): string[] {
  return Object.entries(group).flatMap(([key, value]) => {
    if (/^[_$]/.test(key)) return [];
    return isRecord(value) ? dottedKeys(value, `${prefix}${key}.`) : prefix + key;
  });
}

function valueAt(policy: ReviewPolicy, key: string): unknown {
  const step = (group: unknown, name: string) => (isRecord(group) ? group[name] : undefined);
  return key.split('.').reduce(step, policy);
}

function isStricter(key: string, one: ReviewPolicy, other: ReviewPolicy): boolean {
  const difference = Number(valueAt(one, key)) - Number(valueAt(other, key));
  return LIMITS[key] === 'higher' ? difference > 0 : difference < 0;
}

async function readPackPolicy(given: Record<string, unknown>, pack: string) {
  const merged = mergeLayer(schemaDefaults(validate), given);
  const policy = assertShape(merged, validate, `${pack} (review_policy)`);
  const keys = dottedKeys(given).filter((key) => key !== 'version');
  const allowed = [...LISTS, ...Object.keys(LIMITS)];
  const forbidden = keys.find((key) => !allowed.includes(key));
  if (forbidden) throw gateErrors.PACK_POLICY_KEY(pack, forbidden, allowed);
  const limits = keys.filter((key) => key in LIMITS);
  return { policy, limits, entries: await compileLists(policy.text, pack) };
}

/** For installing: throws unless the pack's `review_policy` is well formed, linear and only tightens. */
export async function assertPackPolicy(given: Record<string, unknown>, pack: string) {
  const { policy, limits } = await readPackPolicy(given, pack);
  const standard = schemaDefaults(validate);
  const looser = limits.find((key) => isStricter(key, standard, policy));
  if (looser) throw gateErrors.PACK_POLICY_LOOSENS(pack, looser, valueAt(standard, looser));
}

/** The policy with each limit at the stricter of the two, and the pack's own lists. */
export async function applyPack(base: ReviewPolicy, given: Record<string, unknown>, pack: string) {
  const { policy: wanted, limits, entries } = await readPackPolicy(given, pack);
  const tlds = [...base.text.blocked_link_tlds, ...wanted.text.blocked_link_tlds];
  let policy = mergeLayer(base, { text: { blocked_link_tlds: tlds } });
  for (const key of limits.filter((limit) => isStricter(limit, wanted, base))) {
    const nest = (value: unknown, name: string) => ({ [name]: value });
    policy = mergeLayer(policy, key.split('.').reduceRight(nest, valueAt(wanted, key)));
  }
  return { policy: policy as ReviewPolicy, entries };
}
