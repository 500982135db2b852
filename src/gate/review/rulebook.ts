import { type ReviewPolicy, validate } from '#schemas/review-policy';
import { installedPacks } from '../../system/installed-packs.ts';
import { loadPolicy } from '../policy/layers.ts';
import { compileLists, type Entry } from './word-lists.ts';

/** Everything that a review is configured with, read once however many notes follow. */
export interface Rulebook {
  policy: ReviewPolicy;
  entries: Entry[];
  packs: string[];
}

export async function loadRulebook(policyFile?: string): Promise<Rulebook> {
  const own = loadPolicy('review_policy', validate, policyFile);
  const rulebook: Rulebook = { policy: own, entries: await compileLists(own.text), packs: [] };
  for (const { name, reviewPolicy } of installedPacks()) {
    if (!reviewPolicy) continue;
    const { applyPack } = await import('./pack-policy.ts');
    const { policy, entries } = await applyPack(rulebook.policy, reviewPolicy, name);
    rulebook.policy = policy;
    rulebook.entries = rulebook.entries.concat(entries);
    rulebook.packs.push(name);
  }
  return rulebook;
}
