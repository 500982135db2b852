import type { RiskLevel } from '../../finding.ts';
import type { Kind, Passage, Word } from '../../text/passage.ts';
import { covering, overlaps, type Span } from '../../text/span.ts';
import type { Rule, Sign } from './rule.ts';
import { isMeant, STORY_REACH } from './stance.ts';

/** A place in folded text where a rule is broken. */
export interface Hit extends Span {
  level: RiskLevel;
  isHardBlock?: boolean;
}

/** A person who has seen this many of one rule has seen the point. */
export const MOST_HITS = 5;
/** Context this close to the cue is part of the phrase, and is quoted with it. */
const SAME_PHRASE = 8;

const LONGEST_PHRASE = 24;
const MANY_CUES = 100;

function phraseOf(sign: Sign, cue: Word, passage: Passage): Span | undefined {
  const parts: Span[] = [cue];
  for (const context of sign.needs ?? []) {
    const answer = context(cue, passage);
    if (!answer) return undefined;
    if (answer === true) continue;
    const isClose = answer.start - cue.end <= SAME_PHRASE && cue.start - answer.end <= SAME_PHRASE;
    const clause = passage.clauseOf(cue);
    if (isClose && answer.end > clause.start && answer.start <= clause.end) parts.push(answer);
  }
  if (sign.unless?.some((context) => context(cue, passage))) return undefined;
  const phrase = covering(parts);
  if (sign.whateverTheStance) return phrase;
  // A denial may stand before the whole phrase, or inside it: `本店没有高仿`.
  return [phrase, ...parts].every((part) => isMeant(passage, part)) ? phrase : undefined;
}

/** A word that is repeated in the very same surroundings is judged once. */
function cuesOf(passage: Passage, kind: Kind): Word[] {
  const words = passage.words(kind);
  if (words.length < MANY_CUES) return words;
  const seen = new Set<string>();
  return words.filter(({ start, end }) => {
    const surroundings = passage.text.slice(Math.max(0, start - STORY_REACH), end + STORY_REACH);
    return !seen.has(surroundings) && seen.add(surroundings);
  });
}

/** The rule's hits, strongest first. No two overlap or say the same. */
export function findHits(rule: Rule, passage: Passage, isAdvert: boolean): Hit[] {
  if (isAdvert && rule.isMetByDeclaring) return [];
  const hits: Hit[] = [];
  const wording = ({ start, end }: Span) => passage.text.slice(start, end);
  for (const sign of rule.signs) {
    if (sign.onlyInAdverts && !isAdvert) continue;
    for (const kind of sign.cues) {
      if (!passage.has(kind)) continue;
      for (const cue of cuesOf(passage, kind)) {
        const phrase = phraseOf(sign, cue, passage);
        if (!phrase || hits.some((hit) => wording(hit).includes(wording(phrase)))) continue;
        const same = hits.find((hit) => overlaps(hit, phrase));
        if (!same) hits.push({ ...phrase, level: sign.level, isHardBlock: sign.isHardBlock });
        else if (phrase.end - same.start <= LONGEST_PHRASE)
          Object.assign(same, covering([same, phrase]));
        if (hits.length === MOST_HITS) return hits;
      }
    }
  }
  return hits;
}
