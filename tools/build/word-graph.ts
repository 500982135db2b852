import {
  NUMBERS_BEFORE_EDGES,
  NUMBERS_IN_EDGE,
  type WordGraphHeader,
  writeNumber,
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
export function wordGraph(wordsByClass: string[][]): string {
  const offsets = new Map<string, number>();
  const classSets = ['[]'];
  let length = 0;
  const write = ({ classes, children }: Node): number => {
    const edges = [...children]
      .map(([unit, child]) => writeNumber(unit.charCodeAt(0)) + writeNumber(write(child)))
      .sort();
    const classSet = JSON.stringify([...classes]);
    if (!classSets.includes(classSet)) classSets.push(classSet);
    const counts = writeNumber(edges.length) + writeNumber(classSets.indexOf(classSet));
    const state = counts + edges.join('');
    let offset = offsets.get(state);
    if (offset === undefined) {
      offsets.set(state, (offset = length));
      length += NUMBERS_BEFORE_EDGES + edges.length * NUMBERS_IN_EDGE;
    }
    return offset;
  };
  const start = write(prefixTree(wordsByClass));
  const header: WordGraphHeader = { start, classSets: classSets.map((set) => JSON.parse(set)) };
  return `${JSON.stringify(header)}\n${[...offsets.keys()].join('')}\n`;
}
