// Runs one form check on a payload, with the default policy and nothing read from disk.
import { validate } from '#schemas/verify-policy';
import { runChecks } from '../../src/gate/form/run-checks.ts';
import { mergeLayer, schemaDefaults } from '../../src/gate/policy/layers.ts';
import { fold } from '../../src/gate/text/fold.ts';
import { noteFromPayload } from '../../src/note/payload.ts';
import { newsPayload } from './notes.ts';

/** 00:30 on 2 March in Beijing, while it is still 1 March in Europe and America. */
export const NOW = Date.parse('2026-03-02T00:30+08:00');

/** `changes` go to newsPayload(); `context` may hold a partial `policy`. */
export function runCheck(check, changes = {}, { policy = {}, ...context } = {}) {
  const note = noteFromPayload(newsPayload({ now: NOW, ...changes }));
  const { checks, findings, skipped } = runChecks([check], {
    note,
    foldedBody: fold(note.body),
    mode: 'normal',
    now: NOW,
    policy: mergeLayer(schemaDefaults(validate), policy),
    files: [],
    requireSourceEvidence: true,
    strictAntiAi: true,
    allowUnverifiedTags: false,
    ...context,
  });
  const quotes = findings.map(({ quote }) => quote);
  return { ...checks[check.id], findings, quotes, skipped };
}
