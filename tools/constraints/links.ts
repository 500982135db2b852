import { posix } from 'node:path';
import { type Constraint, filesIn, PRODUCT_CODE, type Tree } from './tree.ts';

const LINK = /\]\((?!https?:)([^)\s]*?)(?:#([^)\s]+))?\)/g;
const PAGE_NAME = /\b(?:docs|references)\/[\w-]+\.md/g;

function anchorsIn(markdown: string): string[] {
  return [...markdown.matchAll(/^#+ (.*)/gm)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function leadsSomewhere(tree: Tree, from: string, file = '', anchor?: string): boolean {
  const target = file ? posix.join(posix.dirname(from), file).replace(/\/$/, '') : from;
  const text = tree.get(target);
  if (text === undefined) return [...tree.keys()].some((path) => path.startsWith(`${target}/`));
  return anchor === undefined || anchorsIn(text).includes(anchor);
}

/** Links in the docs, and the pages that messages and comments point to. */
export const workingLinks: Constraint = (tree) => {
  const pages = filesIn(tree, /^(?!templates\/|examples\/).*\.md$/);
  const links = pages.flatMap(([path, text]) =>
    [...text.replace(/```[^]*?```|`[^`\n]*`/g, '').matchAll(LINK)]
      .filter(([, file, anchor]) => !leadsSomewhere(tree, path, file, anchor))
      .map(([link]) => `${path} has a dead link: ${link.slice(2, -1)}`),
  );
  const mentions = [...pages, ...filesIn(tree, PRODUCT_CODE)].flatMap(([path, text]) =>
    (text.match(PAGE_NAME) ?? [])
      .filter((page) => !tree.has(page))
      .map((page) => `${path} points to ${page}, which does not exist`),
  );
  return [...links, ...mentions];
};
