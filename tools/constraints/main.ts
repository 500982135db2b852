// npm run check:constraints
import { CONSTRAINTS } from './constraints.ts';
import { readTree } from './tree.ts';

const tree = readTree();
for (const [name, constraint] of Object.entries(CONSTRAINTS)) {
  const breaches = constraint(tree);
  console.log(`${breaches.length === 0 ? '✓' : '✗'} ${name}`);
  for (const breach of breaches) console.log(`    ${breach}`);
  if (breaches.length > 0) process.exitCode = 1;
}
