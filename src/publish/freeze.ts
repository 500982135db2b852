// Turns a note and the gates' verdict on it into what a run keeps.
import type { FrozenFile, FrozenNote, Remark } from '#schemas/frozen-note';
import type { Ticket } from '../account/state.ts';
import type { NoteCheck } from '../gate/check-note.ts';
import { scheduledTime } from '../gate/checks/schedule-ok.ts';
import type { Finding } from '../gate/finding.ts';
import { sourceCheckStatus } from '../gate/source/record.ts';
import type { MediaFacts } from '../media/facts/facts.ts';
import { sha256Of } from '../media/facts/sha256.ts';
import type { MediaFile, Note } from '../note/note.ts';
import { topicsOf } from '../note/topics.ts';
import { writeFile } from '../system/write-file.ts';
import { freezeFile } from './frozen-note.ts';

function remarkOn({ id, quote, message }: Pick<Finding, 'id' | 'quote' | 'message'>): Remark {
  return { id, quote: quote || undefined, message };
}

/** A file with no hash has been refused by the gates, so its note is never stored. */
function frozenMedia({ path }: MediaFile, facts: MediaFacts | undefined): FrozenFile {
  return { path, sha256: facts && 'sha256' in facts ? facts.sha256 : '' };
}

export function freezeNote(note: Note, verdict: NoteCheck, ticket?: Ticket): FrozenNote {
  const source = sourceCheckStatus(note);
  const waiver = ticket && { reason: ticket.reason ?? '', findings: ticket.findings.map(remarkOn) };
  return {
    version: 1,
    hash: verdict.hash,
    file: freezeFile(note.file),
    kind: verdict.media[0]?.kind === 'video' ? 'video' : 'image',
    title: note.title,
    body: note.body,
    topics: topicsOf(note),
    media: note.media.map((file, index) => frozenMedia(file, verdict.media[index])),
    keeps_media: false,
    cover: note.cover && frozenMedia(note.cover, verdict.cover),
    ai_generated: note.aiGenerated ?? false,
    sponsored: note.sponsored ?? false,
    original: note.original ?? false,
    visibility: note.visibility,
    schedule_at: note.scheduleAt ? scheduledTime(note.scheduleAt) : undefined,
    collection: note.collection || undefined,
    location: note.location || undefined,
    subject: note.topic,
    source_date: note.source.date,
    checks: {
      source: { id: source.state, message: source.summary },
      warnings: [],
      skipped: verdict.skipped.map(({ id, reason }) => ({ id, message: reason })),
      waiver: verdict.decision === 'review' ? waiver : undefined,
    },
  };
}

/** Adds the findings that let the note pass, stores it, and returns the file's digest. */
export function storeFrozenNote(path: string, note: FrozenNote, findings: Finding[]): string {
  const isWaived = ({ severity }: Finding) => note.checks.waiver && severity !== 'warning';
  note.checks.warnings = findings.filter((finding) => !isWaived(finding)).map(remarkOn);
  const content = `${JSON.stringify(note, null, 2)}\n`;
  writeFile(path, content);
  return sha256Of(content);
}
