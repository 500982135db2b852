import type { Note } from '../../note/note.ts';
import { beijingIso } from '../../system/time.ts';
import { assertCheckable, judgeSource, type SourceVerdict } from './judge-source.ts';
import { type PageAccess, readPage } from './page/read-page.ts';
import { recordSourceCheck } from './record.ts';

/** Reads the source, judges the note's claims by it, and records how that ended. */
export async function checkSource(
  note: Note,
  access: PageAccess,
  now: number,
): Promise<SourceVerdict> {
  assertCheckable(note.source);
  const call = {
    checked_at: beijingIso(now),
    read_from: access.savedPage === undefined ? 'url' : 'saved_page',
  } as const;
  let verdict: SourceVerdict;
  try {
    verdict = judgeSource(note.source, await readPage(note.source.url, access));
  } catch (error) {
    await recordSourceCheck(note, { ...call, outcome: 'could_not_check' });
    throw error;
  }
  await recordSourceCheck(note, {
    ...call,
    outcome: verdict.decision === 'pass' ? 'supported' : 'unsupported',
  });
  const findings = verdict.findings.map((finding) => ({
    ...finding,
    ...note.locate?.(finding.field, 0),
  }));
  return { ...verdict, findings };
}
