import { LISTS } from '#generated/word-lists.ts';

type ListName = keyof typeof LISTS;

const sets = new Map<ListName, Set<string>>();

/** A list of config/lexicons/, made into a set when it is first needed. */
export function wordList(name: ListName): Set<string> {
  let set = sets.get(name);
  if (!set) sets.set(name, (set = new Set(LISTS[name].split(' '))));
  return set;
}
