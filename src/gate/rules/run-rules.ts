import type { FieldText } from '../../note/fields.ts';
import type { Finding } from '../finding.ts';
import { type Kind, Passage } from '../text/passage.ts';
import { overlaps } from '../text/span.ts';
import { RULES } from './catalogue.ts';
import { findHits, type Hit, MOST_HITS } from './engine/find-hits.ts';
import type { Rule } from './engine/rule.ts';

export interface RuleOptions {
  /** The note is declared as an advert. */
  sponsored?: boolean;
  /** Endings that a policy counts as links, besides the real top-level domains. */
  extraTlds?: string[];
}

interface Breach {
  rule: Rule;
  hit: Hit;
  source: FieldText;
  passage: Passage;
}

const STRONGEST_FIRST = ['high', 'medium', 'low'];
const LONGEST_QUOTE = 200;
/** About one paragraph. */
const WEAK_SIGNS_REACH = 120;

const RULES_BY_CUE = new Map<Kind, Rule[]>();
for (const rule of RULES) {
  for (const { cues } of rule.signs) {
    for (const cue of cues) {
      const rules = RULES_BY_CUE.get(cue);
      if (!rules) RULES_BY_CUE.set(cue, [rule]);
      else if (!rules.includes(rule)) rules.push(rule);
    }
  }
}

/** Most texts hold the cues of few rules or none. The answer keeps the catalogue's order. */
function rulesCuedIn(passage: Passage): Rule[] {
  const cued = new Set<Rule>();
  for (const kind of passage.kinds()) RULES_BY_CUE.get(kind)?.forEach((rule) => cued.add(rule));
  return cued.size === 0 ? [] : RULES.filter((rule) => cued.has(rule));
}

function toFinding({ rule, hit, source, passage }: Breach): Finding {
  const { start, end } = passage.folded.sourceSpan(hit.start, hit.end);
  return {
    id: rule.id,
    severity: hit.level,
    field: source.field,
    quote: source.text.slice(start, Math.min(end, start + LONGEST_QUOTE)),
    offset: start,
    message: rule.message,
    fix: rule.fix,
    ...(hit.isHardBlock && { hard_block: true }),
  };
}

/**
 * Scores are summed, so one mistake must not weigh twice. Words that another finding quotes add
 * nothing, and a rule that has already held the note back, or quoted the same, adds only a little.
 */
function weighed(breaches: Breach[]): Breach[] {
  const rank = ({ hit }: Breach) => (hit.isHardBlock ? -1 : STRONGEST_FIRST.indexOf(hit.level));
  const wording = ({ hit, passage }: Breach) => passage.text.slice(hit.start, hit.end);
  const kept: Breach[] = [];
  for (const breach of breaches.sort((one, other) => rank(one) - rank(other))) {
    const { rule, hit, passage } = breach;
    const ofRule = kept.filter((other) => other.rule === rule);
    const isQuoted = kept.some((other) => other.passage === passage && overlaps(other.hit, hit));
    if (ofRule.length === MOST_HITS || isQuoted) continue;
    if (hit.level !== 'high' && ofRule.some((other) => wording(other) === wording(breach)))
      continue;
    const isRepeat = ofRule[0]?.hit.level === 'high' && !hit.isHardBlock;
    kept.push(isRepeat ? { ...breach, hit: { ...hit, level: 'low' } } : breach);
  }
  return kept;
}

/**
 * Weak signs tell only when they stand together: any long note holds a few by chance. So of each
 * field's weak signs, only the weightiest group counts.
 */
function withoutStrays(breaches: Breach[]): Breach[] {
  const weak = breaches.filter(({ hit }) => hit.level !== 'high');
  const groups = weak.map((first) =>
    weak.filter(({ hit, passage }) => {
      const gap = hit.start - first.hit.start;
      return passage === first.passage && gap >= 0 && gap <= WEAK_SIGNS_REACH;
    }),
  );
  const count = (group: Breach[], level: string) =>
    group.filter(({ hit }) => hit.level === level).length;
  groups.sort(
    (one, other) => count(other, 'medium') - count(one, 'medium') || other.length - one.length,
  );
  return breaches.filter(
    (breach) =>
      breach.hit.level === 'high' ||
      groups.find(([first]) => first?.passage === breach.passage)?.includes(breach),
  );
}

/** The content rules' findings in the fields of one note, strongest first. */
export function runRules(texts: FieldText[], options: RuleOptions = {}): Finding[] {
  const breaches: Breach[] = [];
  for (const source of texts) {
    const passage = new Passage(source.text, options.extraTlds);
    for (const rule of rulesCuedIn(passage)) {
      const hits = findHits(rule, passage, options.sponsored ?? false);
      for (const hit of hits) breaches.push({ rule, hit, source, passage });
    }
  }
  if (breaches.length === 0) return [];
  return weighed(withoutStrays(breaches)).map(toFinding);
}
