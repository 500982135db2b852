// scripts/verify_publish_payload.mjs
import { loadNote } from '../../note/load.ts';
import { withoutEchoes } from '../echoes.ts';
import { layerFiles } from '../policy/layers.ts';
import { withPositions } from '../positions.ts';
import { verifyNote, type VerifyOptions } from './verify-note.ts';

export async function verifyPayload(path: string, options: VerifyOptions) {
  const note = await loadNote(path);
  const { checks, failed, findings, skipped, context } = await verifyNote(note, options);
  return {
    task: 'xhs_publish_payload_validate',
    ok: failed.length === 0,
    mode: context.mode,
    missing: failed,
    findings: withoutEchoes(withPositions(findings, note)),
    skipped,
    policy: {
      policy_path: layerFiles('verify_publish_policy', options.policyFile).at(-1),
      policy_loaded: true,
      tag_registry_path: context.pool.path,
      allow_unverified_tags: context.allowUnverifiedTags,
      min_registry_tags: context.policy.tag_registry.min_tags,
      require_source_evidence: context.requireSourceEvidence,
      strict_anti_ai: context.strictAntiAi,
    },
    checks,
  };
}
