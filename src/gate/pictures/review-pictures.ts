import type { Note } from '../../note/note.ts';
import { concat, t } from '../../system/message.ts';
import type { Finding, Skipped } from '../finding.ts';
import { positionFindings } from './position.ts';
import { qrCodeFindings } from './qr-codes.ts';
import { type NoteMediaFacts, type Shown, shownIn } from './shown.ts';
import { undeclaredAiFindings } from './undeclared-ai.ts';
import { type WrittenText, writtenText } from './written-text.ts';

export interface PictureReview {
  findings: Finding[];
  /** What OCR read, for the content rules. `field` is `post.media[N]` or `post.cover`. */
  texts: WrittenText['texts'];
  skipped: Skipped[];
}

function ocrRequired({ pictures, cause, fix }: NonNullable<WrittenText['unread']>): Finding[] {
  return pictures.slice(0, 1).map(({ field, given }) => ({
    id: 'picture_text_unread',
    severity: 'high',
    hard_block: true,
    field,
    quote: given,
    message: concat(
      cause,
      t('策略要求检查（require_ocr）。', 'The policy requires it (require_ocr).'),
    ),
    fix,
  }));
}

function notLookedAt(shown: Shown[]): Skipped[] {
  const skipped: Skipped[] = [];
  const unopened = shown.filter(({ facts }) => 'problem' in facts).map(({ given }) => given);
  if (unopened.length > 0) {
    const names = unopened.join(', ');
    const reason = t(`无法打开，画面没有检查：${names}`, `Not opened, so not looked at: ${names}`);
    skipped.push({ id: 'picture_content', reason });
  }
  if (shown.some(({ facts }) => facts.kind === 'video')) {
    const reason = t(
      '视频的画面和声音没有检查，请自己看一遍有无二维码和联系方式。',
      "A video's frames and sound are not checked. Watch it for QR codes and contact details.",
    );
    skipped.push({ id: 'video_content', reason });
  }
  return skipped;
}

/** Files that could not be opened are left to the form checks, and listed here as skipped. */
export async function reviewPictures(
  note: Note,
  facts: NoteMediaFacts,
  { requireOcr = false } = {},
): Promise<PictureReview> {
  const everything = shownIn(note, facts);
  // A cover is often one of the pictures again, and its faults should count once.
  const shown = everything.filter(
    ({ path }, index) => everything.findIndex((other) => other.path === path) === index,
  );
  const findings = shown.flatMap((file) => [...qrCodeFindings(file), ...positionFindings(file)]);
  if (!note.aiGenerated) findings.push(...shown.flatMap(undeclaredAiFindings));
  const skipped = notLookedAt(shown);
  const { texts, unread } = await writtenText(shown);
  if (unread) {
    skipped.push({ id: 'picture_text', reason: concat(unread.cause, unread.fix) });
    if (requireOcr) findings.push(...ocrRequired(unread));
  }
  return { findings, texts, skipped };
}
