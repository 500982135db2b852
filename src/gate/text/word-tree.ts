// The lexicons as a prefix tree. The build sorts the entries, so a branch is a range of them, and
// it is opened only when a text first leads there: a single note pays for little of the tree.
import { CLASSES, ENTRIES } from '#generated/lexicon.ts';

export type WordClass = (typeof CLASSES)[number];

/** An entry is a word, a space and the number of its class. */
const entries = ENTRIES.split(',');
const END_OF_WORD = 0x20;

export class Branch {
  private children?: Map<number, Branch>;
  private readonly ending: WordClass[] = [];

  constructor(
    private readonly first: number,
    private last: number,
    readonly depth: number,
  ) {}

  next(code: number): Branch | undefined {
    return (this.children ?? this.open()).get(code);
  }

  /** The classes of the word that ends here, if one does. */
  classes(): WordClass[] {
    if (!this.children) this.open();
    return this.ending;
  }

  private open(): Map<number, Branch> {
    const children = new Map<number, Branch>();
    for (let index = this.first; index <= this.last; index++) {
      const entry = entries[index] ?? '';
      const code = entry.charCodeAt(this.depth);
      const child = children.get(code);
      if (child) child.last = index;
      else if (code !== END_OF_WORD) children.set(code, new Branch(index, index, this.depth + 1));
      else this.ending.push(CLASSES[Number(entry.slice(this.depth + 1))] as WordClass);
    }
    return (this.children = children);
  }
}

export const WORD_TREE = new Branch(0, entries.length - 1, 0);
