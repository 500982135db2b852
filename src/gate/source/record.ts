// Remembers how a source check ended, for the preview. The record is named by the claims that were
// checked, so any edit to them makes the check "not done" again.
import { createHash } from 'node:crypto';
import { type SourceCheckRecord, validate } from '#schemas/source-check';
import type { Note } from '../../note/note.ts';
import { readValidJson } from '../../system/json.ts';
import { concat, type Message, t } from '../../system/message.ts';
import { homePath } from '../../system/paths.ts';

interface SourceCheckStatus {
  state: SourceCheckRecord['outcome'] | 'not_done' | 'no_source';
  checkedAt?: string;
  /** One line for the preview. */
  summary: Message;
}

const SUMMARIES: Record<SourceCheckStatus['state'], Message> = {
  supported: t(
    '已核对：来源支持日期、摘录和各条事实',
    'Checked: the source supports the date, snippet and facts',
  ),
  unsupported: t(
    '已核对：有内容在来源里找不到，或与来源不符',
    'Checked: some claims differ from the source, or are not in it',
  ),
  could_not_check: t(
    '未能核对：来源页面读不到',
    'Could not check: the source page could not be read',
  ),
  not_done: t(
    '未核对来源（xhs-skill source check）',
    'Source not checked (xhs-skill source check)',
  ),
  no_source: t('这篇笔记没有来源可核对', 'This note has no source to check'),
};

function recordFile({ source }: Note): string {
  const claims = JSON.stringify([source.url, source.date, source.evidenceSnippet, source.keyFacts]);
  return homePath('source-checks', `${createHash('sha256').update(claims).digest('hex')}.json`);
}

function readRecord(note: Note): SourceCheckRecord | undefined {
  try {
    return readValidJson(recordFile(note), validate);
  } catch {
    // A record that cannot be read proves nothing, and the check can be run again.
    return undefined;
  }
}

export function sourceCheckStatus(note: Note): SourceCheckStatus {
  if (note.source.url === '') return { state: 'no_source', summary: SUMMARIES.no_source };
  const record = readRecord(note);
  if (!record) return { state: 'not_done', summary: SUMMARIES.not_done };
  const when = record.checked_at.slice(0, 16).replace('T', ' ');
  const how =
    record.read_from === 'url'
      ? t(`（${when}）`, ` (${when})`)
      : t(`（${when}，依据保存的页面）`, ` (${when}, from a saved page)`);
  const summary = concat(SUMMARIES[record.outcome], how);
  return { state: record.outcome, checkedAt: record.checked_at, summary };
}

export async function recordSourceCheck(note: Note, record: Omit<SourceCheckRecord, 'version'>) {
  // A page that is down today does not undo what was read from it before.
  if (record.outcome === 'could_not_check' && readRecord(note)) return;
  const { writeJson } = await import('../../system/write-file.ts');
  writeJson(recordFile(note), { version: 1, ...record });
}
