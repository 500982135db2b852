// The form gate: reads what the checks need, then runs them all.
import { validate } from '#schemas/verify-policy';
import type { Mode, Note } from '../../note/note.ts';
import { defaultPoolPath } from '../../note/topic-pool/pool.ts';
import { shownIn } from '../pictures/shown.ts';
import { loadPolicy } from '../policy/layers.ts';
import { compilePatterns } from '../policy/patterns.ts';
import { fold } from '../text/fold.ts';
import { FORM_CHECKS } from './all-checks.ts';
import type { FormContext, FormSwitches, TopicList } from './check.ts';
import { inspectMedia, isRemote } from './media-files.ts';
import { readPoolState } from './pool-state.ts';
import { runChecks } from './run-checks.ts';

export interface VerifyOptions extends Partial<FormSwitches> {
  now: number;
  /** Default: the note's own, or else `normal`. */
  mode?: Mode;
  policyFile?: string;
  tagRegistry?: string;
  minRegistryTags?: number;
  /** The note is a bundled example, which an example pool may clear. */
  isExampleNote?: boolean;
}

export function loadVerifyPolicy(policyFile?: string) {
  return loadPolicy('verify_publish_policy', validate, policyFile);
}

export async function verifyNote(note: Note, options: VerifyOptions) {
  const { now, tagRegistry = defaultPoolPath(), isExampleNote = false } = options;
  const policy = loadVerifyPolicy(options.policyFile);
  policy.tag_registry.min_tags = options.minRegistryTags ?? policy.tag_registry.min_tags;
  const fillers = (list: TopicList) =>
    compilePatterns(policy[list].placeholder_patterns, `${list}.placeholder_patterns`);
  const fillerPatterns = { tags: await fillers('tags'), real_topics: await fillers('real_topics') };
  const pool = readPoolState(tagRegistry, { now, policy, isExampleNote });
  const mediaFacts = await inspectMedia(note, policy.media);
  const context: FormContext = {
    note,
    foldedBody: fold(note.body),
    mode: options.mode ?? note.mode ?? 'normal',
    now,
    policy,
    fillerPatterns,
    pool,
    files: shownIn(note, mediaFacts).filter((file) => !isRemote(file)),
    requireSourceEvidence: options.requireSourceEvidence ?? true,
    strictAntiAi: options.strictAntiAi ?? true,
    allowUnverifiedTags: options.allowUnverifiedTags ?? false,
  };
  return { ...runChecks(FORM_CHECKS, context), context, mediaFacts };
}
