// How much two names or labels resemble each other.

/** Words that front-end code uses for the same thing. Each counts as the first of its row. */
const SYNONYMS = [
  ['image', 'img', 'pic', 'picture', 'photo', 'media', 'thumb', 'thumbnail'],
  ['title', 'headline', 'heading', 'name'],
  ['time', 'date', 'at', 'timing', 'schedule', 'scheduled'],
  ['topic', 'tag', 'hashtag', 'mention'],
  ['id', 'key'],
  ['item', 'card', 'cell', 'row', 'list', 'entry'],
  ['note', 'work', 'post'],
  ['button', 'btn'],
  ['body', 'editor', 'paragraph', 'writer', 'contenteditable'],
  ['visibility', 'permission', 'audience', 'privacy'],
  ['total', 'count'],
];
const EMPTY_WORDS = ['div', 'span', 'class', 'data', 'true', 'locator', 'form', 'common'];

export function wordsOf(...names: (string | undefined)[]): Set<string> {
  const words = names
    .join(' ')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/)
    .map((word) => word.replace(/(?<=..[^su])s$/, ''))
    .filter((word) => word.length > 1 && !EMPTY_WORDS.includes(word));
  return new Set(words.map((word) => SYNONYMS.find((row) => row.includes(word))?.[0] ?? word));
}

export function hanziOf(...labels: (string | undefined)[]): Set<string> {
  return new Set(labels.join('').match(/[\u4E00-\u9FFF]/g));
}

export function shared(first: Set<string>, second: Set<string>): number {
  return [...first].filter((word) => second.has(word)).length;
}

/** The best first, without those that resemble nothing. */
export function likeliest<T>(options: T[], score: (option: T) => number, most: number): T[] {
  return options
    .map((option) => ({ option, points: score(option) }))
    .filter(({ points }) => points > 0)
    .sort((first, second) => second.points - first.points)
    .slice(0, most)
    .map(({ option }) => option);
}
