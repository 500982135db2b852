// Keeps the note that passed the gates, and notices when it or its files have changed since.
import { readFileSync } from 'node:fs';
import { type FrozenFile, type FrozenNote, validate } from '#schemas/frozen-note';
import type { Run } from '../account/run.ts';
import type { Finding } from '../gate/finding.ts';
import { mediaFacts } from '../media/facts/media-facts.ts';
import { sha256Of } from '../media/facts/sha256.ts';
import { t } from '../system/message.ts';
import { refusal } from './refusal.ts';
import { RUN_FILES, runPath } from './run-folder.ts';

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Undefined for a note that came through a pipe. */
export function freezeFile(path: string | undefined): FrozenFile | undefined {
  const content = path === undefined ? undefined : readIfThere(path);
  return path !== undefined && content ? { path, sha256: sha256Of(content) } : undefined;
}

/** Undefined when the file is gone, or is not the one whose digest the ledger holds. */
export function loadFrozenNote(account: string, run: Run): FrozenNote | undefined {
  const content = readIfThere(runPath(account, run.id, RUN_FILES.note));
  if (!content || sha256Of(content) !== run.frozenDigest) return undefined;
  const note: unknown = JSON.parse(content.toString());
  return validate(note) ? note : undefined;
}

export function changedSinceBegin(path: string): Finding {
  const message = t(
    `${path} 在这次发布开始后被改动或删除了。`,
    `${path} has changed or gone since this run began.`,
  );
  const fix = t(
    '改过的内容没有经过检查。运行 xhs-skill publish abort，再重新开始。',
    'What changed has not been checked. Run xhs-skill publish abort, then begin again.',
  );
  return refusal('changed_since_begin', 'post', message, fix);
}

export async function checkUnchanged({ file, media, cover }: FrozenNote): Promise<Finding[]> {
  const findings: Finding[] = [];
  if (file && freezeFile(file.path)?.sha256 !== file.sha256) {
    findings.push(changedSinceBegin(file.path));
  }
  for (const { path, sha256 } of cover ? [...media, cover] : media) {
    const facts = await mediaFacts(path);
    if (!('sha256' in facts) || facts.sha256 !== sha256) findings.push(changedSinceBegin(path));
  }
  return findings;
}
