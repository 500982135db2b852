import { type Constraint, filesIn, MANUAL } from './tree.ts';

const OTHER_DRIVER = /agent-browser(?!-stealth)|playwright|puppeteer|selenium|chrome-use|^abs /gim;

/** The instructions work around one driver's traps, so they may send the agent to no other. */
export const oneDriver: Constraint = (tree) =>
  filesIn(tree, MANUAL).flatMap(([path, text]) =>
    (text.match(OTHER_DRIVER) ?? []).map((name) => `${path} names another driver: ${name}`),
  );
