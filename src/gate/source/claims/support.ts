import { type Change, compareFigures, saysTheOpposite } from './compare.ts';
import { saysSomethingNew } from './new-words.ts';
import { type Passage, passageOf, sentencesOf, vocabularyOf } from './passage.ts';

/** `changed`: the page gives another figure. `opposed`: it says the opposite. */
type Status = 'supported' | 'changed' | 'opposed' | 'not_found';

export interface Support {
  status: Status;
  /** The page's own words that decided it. */
  pageWords?: string;
  change?: Change;
}

export interface Sentence {
  written: string;
  vocabulary: Set<string>;
}

interface Candidate {
  passage: Passage;
  share: number;
}

/** The share of a claim's terms that a passage must hold. Agreeing figures are evidence too. */
const ENOUGH = { alone: 0.55, withFigures: 0.35, toContradict: 0.45 };
/** A claim may draw on this many sentences in a row, but each one more must earn its place. */
const MOST_SENTENCES = 3;
const COST_OF_A_SENTENCE = 0.08;
/** A passage this much further from the claim than the nearest is about something else. */
const TOO_FAR_BEHIND = 0.25;
const MOST_CANDIDATES = 30;

export function indexSentences(text: string): Sentence[] {
  return [...new Set(sentencesOf(text))].map((written) => ({
    written,
    vocabulary: vocabularyOf(passageOf(written)),
  }));
}

/** Runs of sentences that share the claim's words, the nearest first. */
function candidatesFor(claim: Passage, sentences: Sentence[]): Candidate[] {
  const wanted = [...vocabularyOf(claim)];
  const held = sentences.map(({ vocabulary }) => wanted.filter((term) => vocabulary.has(term)));
  const runs = [];
  for (let first = 0; first < sentences.length; first++) {
    for (let count = 1; count <= MOST_SENTENCES && first + count <= sentences.length; count++) {
      const share = new Set(held.slice(first, first + count).flat()).size / wanted.length;
      const nearness = share - (count - 1) * COST_OF_A_SENTENCE;
      if (share >= ENOUGH.withFigures) runs.push({ first, count, share, nearness });
    }
  }
  runs.sort((a, b) => b.nearness - a.nearness);
  const least = (runs[0]?.nearness ?? 0) - TOO_FAR_BEHIND;
  return runs
    .filter(({ nearness }) => nearness >= least)
    .slice(0, MOST_CANDIDATES)
    .map(({ first, count, share }) => {
      const run = sentences.slice(first, first + count).map(({ written }) => written);
      return { passage: passageOf(run.join('\n')), share };
    });
}

function judge(claim: Passage, { passage, share }: Candidate, sentences: Sentence[]): Support {
  const pageWords = passage.written;
  const { agreeing, absent, changes } = compareFigures(claim, passage);
  const [change] = changes;
  if (change) {
    return share >= ENOUGH.toContradict
      ? { status: 'changed', pageWords, change }
      : { status: 'not_found' };
  }
  if (absent > 0 || share < (agreeing > 0 ? ENOUGH.withFigures : ENOUGH.alone))
    return { status: 'not_found' };
  if (saysTheOpposite(claim, passage)) return { status: 'opposed', pageWords };
  const isOnPage = (term: string) => sentences.some(({ vocabulary }) => vocabulary.has(term));
  if (saysSomethingNew(claim, passage, isOnPage)) return { status: 'not_found' };
  return { status: 'supported', pageWords };
}

function supportOfWhole(claim: string, sentences: Sentence[]): Support {
  const passage = passageOf(claim);
  const verdicts = candidatesFor(passage, sentences).map((run) => judge(passage, run, sentences));
  const [nearest] = verdicts.filter(({ status }) => status !== 'not_found');
  // More sentences around a denial do not undo it, but a figure may well stand in the next one.
  if (nearest?.status === 'opposed') return nearest;
  return (
    verdicts.find(({ status }) => status === 'supported') ?? nearest ?? { status: 'not_found' }
  );
}

const WORST_FIRST: Status[] = ['changed', 'opposed', 'not_found'];
/** A shorter clause is too slight to be looked for alone. */
const LEAST_TERMS = 7;

/** Its clauses, with each slight one joined to the next, or at the end to the one before. */
function partsOf(claim: string): string[] {
  const isSlight = (part: string) => passageOf(part).terms.length < LEAST_TERMS;
  const parts: string[] = [];
  for (const clause of claim.split(
    /(?<=[。！？；;，]|\D,|…(?!…)|\.{3}(?!\.))(?!\d{3}|[０-９]{3})/,
  )) {
    const last = parts.at(-1);
    if (last !== undefined && isSlight(last)) parts[parts.length - 1] = last + clause;
    else parts.push(clause);
  }
  if (parts.length > 1 && isSlight(parts.at(-1) ?? '')) parts.push(parts.splice(-2).join(''));
  return parts;
}

/** Every part of a claim needs support, so that a true half cannot carry an invented one. */
export function supportFor(claim: string, sentences: Sentence[]): Support {
  const whole = supportOfWhole(claim, sentences);
  const parts = partsOf(claim);
  if (parts.length === 1) return whole;
  const supports = parts.map((part) => supportOfWhole(part, sentences));
  for (const status of WORST_FIRST) {
    const worst = supports.find((support) => support.status === status);
    if (worst) return whole.status === 'changed' ? whole : worst;
  }
  if (whole.status === 'supported') return whole;
  // The parts stand far apart on the page.
  const pageWords = [...new Set(supports.map((support) => support.pageWords))].join(' … ');
  return { status: 'supported', pageWords };
}
