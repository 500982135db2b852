// The elements on a page that most resemble an entry that failed.
import type { SiteMap, Source } from '#schemas/site-map';
import type { Shape } from '#schemas/site-reading';
import { controlsIn } from '../snapshot.ts';
import { hanziOf, likeliest, shared, wordsOf } from './likeness.ts';

export type PageCandidate = Partial<Shape>;

function scorerFor(entry: string, expected: Source[], map: SiteMap) {
  const ownWords = wordsOf(entry.split('.').at(-1));
  const related = wordsOf(entry, ...expected.flatMap(({ css, attribute }) => [css, attribute]));
  const labels = hanziOf(...expected.flatMap(({ text = [], matches }) => [...text, matches]));
  const wantsAttribute = expected.some(({ attribute }) => attribute);
  const mapText = JSON.stringify(map);

  return ({ css = '', role, text, attributes = [], inside, holds }: PageCandidate) => {
    const words = wordsOf(css, holds, ...attributes);
    const hanzi = hanziOf(text);
    const likeness =
      3 * shared(ownWords, words) +
      shared(related, words) +
      0.5 * shared(related, wordsOf(inside)) +
      (6 * shared(labels, hanzi)) / Math.max(hanzi.size, 2) +
      (role && expected.some((source) => source.role === role) ? 3 : 0) +
      (wantsAttribute && attributes.length > 0 ? 3 : 0);
    // What a redesign brought is, by its nature, something that the map does not mention.
    const isNew = css
      .split(/[.#]/)
      .slice(1)
      .some((name) => !mapText.includes(name));
    return likeness * (isNew ? 1.5 : 1);
  };
}

export function pageCandidates(
  entry: string,
  expected: Source[],
  map: SiteMap,
  page: { outline?: Shape[]; snapshot?: string },
  most: number,
): PageCandidate[] {
  const { outline = [] } = page;
  // Only buttons: they may hide in a closed shadow root, and their names are not the creator's.
  const buttons = controlsIn(page.snapshot)
    .filter(({ role, name }) => role === 'button' && !outline.some(({ text }) => text === name))
    .map(({ role, name }) => ({ role, text: name.slice(0, 24) }));
  return likeliest<PageCandidate>([...outline, ...buttons], scorerFor(entry, expected, map), most);
}
