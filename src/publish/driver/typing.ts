// Keystrokes that put a text into the form exactly as it is written.
import type { Batch } from '../../site/script.ts';

/** In milliseconds. */
const PAUSES = {
  action: { least: 1200, most: 7000 },
  paragraph: { least: 120, most: 600 },
  key: { least: 30, most: 160 },
};
const SETTLE = ['wait', '60'];

/** Mostly short, now and then long. */
export function pause(after: keyof typeof PAUSES = 'action'): string[] {
  const { least, most } = PAUSES[after];
  return ['wait', String(Math.round(least + (most - least) * Math.random() ** 4))];
}

/** The select-all shortcut differs by system, and on macOS the driver's does not reach a field. */
const EMPTY_FIELD: Batch = [
  ['eval', "document.execCommand('selectAll')"],
  SETTLE,
  ['press', 'Backspace'],
  SETTLE,
];

function insert(text: string): string[] {
  return ['keyboard', 'inserttext', text];
}

export function typeTitle(title: string): Batch {
  const keys = [...title].flatMap((key) => [['keyboard', 'type', key], pause('key')]);
  return [...EMPTY_FIELD, ...keys, pause()];
}

/** The editor turns `**x**`, `---` or `1. ` into formatting when the text typed ends with it. */
function insertLiterally(paragraph: string): Batch {
  if (!/[\s*_~`=)\]-]$/.test(paragraph)) return [insert(paragraph)];
  return [insert(`${paragraph}x`), SETTLE, ['press', 'Backspace']];
}

/**
 * Enter is only ever pressed in an empty paragraph, which is then filled from behind. After text it
 * could pick a row of the picker that a `#word` has opened, or turn `1.` into a list.
 * The body ends with an empty paragraph for the topics.
 */
export function typeBody(body: string): Batch {
  const paragraphs = body.split('\n').flatMap((paragraph) => {
    if (paragraph === '') return [['press', 'Enter'], SETTLE];
    return [
      ['press', 'Enter'],
      SETTLE,
      ['press', 'ArrowLeft'],
      SETTLE,
      ...insertLiterally(paragraph),
      SETTLE,
      ['press', 'ArrowRight'],
      pause('paragraph'),
    ];
  });
  return [...EMPTY_FIELD, ...paragraphs, pause()];
}

/** Opens the picker. A row is chosen by its exact name, never with Enter. */
export function typeTopic(name: string): Batch {
  return [insert(`#${name}`), pause()];
}

/** For a search field or the time, where the page acts on what is typed. */
export function typeValue(text: string): Batch {
  return [...EMPTY_FIELD, insert(text), pause()];
}
