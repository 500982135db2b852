import {
  ADDRESS_LENGTH,
  END_OF_CLASSES,
  END_OF_STATE,
  RADIX,
} from '../../src/gate/text/word-graph-format.ts';

interface Node {
  classes: Set<number>;
  children: Map<string, Node>;
}

const emptyNode = (): Node => ({ classes: new Set(), children: new Map() });

function prefixTree(wordsByClass: string[][]): Node {
  const root = emptyNode();
  wordsByClass.forEach((words, classNumber) => {
    for (const word of words) {
      if (word.includes(END_OF_STATE)) throw new Error(`"${word}" may not hold a comma`);
      let node = root;
      for (const unit of word.split('')) {
        const child = node.children.get(unit) ?? emptyNode();
        node.children.set(unit, child);
        node = child;
      }
      node.classes.add(classNumber);
    }
  });
  return root;
}

/**
 * The smallest graph that spells these words. Entries with several choices stand for tens of
 * thousands of words, but those share their endings, and states that are alike are written once.
 */
export function wordGraph(wordsByClass: string[][]): { STATES: string; FIRST_STATE: string } {
  const addresses = new Map<string, string>();
  let length = 0;
  const write = ({ classes, children }: Node): string => {
    const edges = [...children].map(([unit, child]) => unit + write(child)).sort();
    const state = [...classes].join('.') + END_OF_CLASSES + edges.join('') + END_OF_STATE;
    let address = addresses.get(state);
    if (address === undefined) {
      address = length.toString(RADIX).padStart(ADDRESS_LENGTH, '0');
      addresses.set(state, address);
      length += state.length;
    }
    return address;
  };
  const firstState = write(prefixTree(wordsByClass));
  return { STATES: [...addresses.keys()].join(''), FIRST_STATE: firstState };
}
