import { isIdeograph } from '../../text/characters.ts';
import { fold } from '../../text/fold.ts';
import { type Figure, figuresIn, withSpelledDates } from './figures.ts';

/** A word of English, or a Chinese character or pair of them, which spares a dictionary. */
interface Term {
  term: string;
  /** Counts characters of Chinese and words of English, with a whole figure as one. */
  place: number;
  clause: number;
}

export interface PlacedFigure extends Figure, Omit<Term, 'term'> {}

/** A claim or a part of the page, ready to be compared. */
export interface Passage {
  written: string;
  folded: string;
  terms: Term[];
  figures: PlacedFigure[];
}

const FILLER = new Set([
  ...'的了是在和与及也都就为把被将已于着约达',
  ...'a an the of to in on and is was for by at'.split(' '),
]);
const PIECE = /[a-z]+|[^a-z ]/g;
const CLAUSE_END = /[,;。!?\n]/;
const SENTENCE_END =
  /(?<=[。！？!?]["”’」]?)(?![。！？!?"”’」])|(?<=[\w%)"”]{2}\.)\s+(?=[A-Z“"])|\n/;
const LONGEST_SENTENCE = /[^]{1,400}/g;

export function sentencesOf(text: string): string[] {
  return text
    .split(SENTENCE_END)
    .flatMap((sentence) => sentence.trim().match(LONGEST_SENTENCE) ?? []);
}

export function passageOf(written: string): Passage {
  const folded = withSpelledDates(fold(written).text);
  const passage: Passage = { written, folded, terms: [], figures: [] };
  let place = 0;
  let clause = 0;
  const addTerms = (words: string) => {
    let previous = '';
    for (const piece of words.match(PIECE) ?? []) {
      if (CLAUSE_END.test(piece)) clause++;
      const isChinese = isIdeograph(piece.charCodeAt(0));
      const isTerm = (isChinese || /^[a-z]/.test(piece)) && !FILLER.has(piece);
      if (isTerm) passage.terms.push({ term: piece, place: place++, clause });
      if (isTerm && isChinese && previous)
        passage.terms.push({ term: previous + piece, place: place - 1.5, clause });
      previous = isTerm && isChinese ? piece : '';
    }
  };
  let readTo = 0;
  for (const figure of figuresIn(folded)) {
    addTerms(folded.slice(readTo, figure.start));
    passage.figures.push({ ...figure, place: place++, clause });
    readTo = figure.end;
  }
  addTerms(folded.slice(readTo));
  return passage;
}

export const vocabularyOf = ({ terms }: Passage) => new Set(terms.map(({ term }) => term));
