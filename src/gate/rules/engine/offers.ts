// Whether the writer has something on offer, which is what turns most mentions into breaches.
import type { Kind } from '../../text/passage.ts';
import { overlaps } from '../../text/span.ts';
import { around, either, inSentence, nearby } from './context.ts';
import type { Context } from './rule.ts';
import { ownWords } from './stance.ts';

function ownWordNearby(...kinds: Kind[]): Context {
  return (cue, passage) =>
    ownWords(passage, around(cue), ...kinds).find((word) => !overlaps(word, cue));
}

/** Near the cue, readers are asked to get in touch or to join in. */
export const readersAreCalled = ownWordNearby('offer.call', 'hints.message');

/** The text around the cue is about one of these subjects, and offers readers nothing. */
export function onlyDiscusses(...subjects: Kind[]): Context {
  const isAbout = nearby(...subjects);
  const makesOffer = either(readersAreCalled, inSentence('offer.checkout', 'offer.push'));
  return (cue, passage) => Boolean(isAbout(cue, passage)) && !makesOffer(cue, passage);
}

/** The sentence sells, or urges readers to buy. */
export const isSelling = inSentence('offer.seller', 'offer.sale', 'offer.push', 'offer.call');

/** The writer has the thing, and readers can get it from them. */
export const isSupplied = either(inSentence('offer.stock', 'offer.supply'), readersAreCalled);
