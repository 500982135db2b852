// The one shape in which every `publish` command answers.
import { existsSync } from 'node:fs';
import type { FrozenNote } from '#schemas/frozen-note';
import { onAccount } from '../account/on-account.ts';
import type { Run } from '../account/run.ts';
import type { Finding } from '../gate/finding.ts';
import { bodyLength, titleLength } from '../note/counting.ts';
import { noteUrl } from '../site/url.ts';
import { concat, type Message, t } from '../system/message.ts';
import { planFor } from './next-step.ts';
import { RUN_FILES, runPath } from './run-folder.ts';

export type FailedStage = 'preflight' | 'fill' | 'readback' | 'publish' | 'postcheck';

export interface Occasion {
  account: string;
  now: number;
  /** Where it failed, if it did. */
  during: FailedStage;
  run?: Run;
  note?: FrozenNote;
  findings: Finding[];
  /** `confirm` has settled the run, so its outcome says what to do, whatever was found. */
  isVerdict?: boolean;
  /** Why the preview has no picture. */
  pictureSkipped?: Message;
}

export type Report = ReturnType<typeof reportOn>;

const BEGIN = t(
  '没有进行中的发布。开始一次：xhs-skill publish begin NOTE',
  'No run is open. To start one: xhs-skill publish begin NOTE',
);

function fileOf({ account, run }: Occasion, name: string): string | null {
  const path = run && runPath(account, run.id, name);
  return path !== undefined && existsSync(path) ? path : null;
}

function previewOf(occasion: Occasion) {
  const page = fileOf(occasion, RUN_FILES.previewPage);
  if (page === null) return null;
  const picture = fileOf(occasion, RUN_FILES.previewPicture);
  return { page, picture, picture_skipped: occasion.pictureSkipped };
}

function contentChecks(note: FrozenNote) {
  return {
    title_len: titleLength(note.title),
    body_len: bodyLength(note.body),
    tag_count: note.topics.length,
    topic: note.subject,
    source_date: note.source_date,
  };
}

/** One refusal has one way on. Several are listed with a fix each. */
function afterRefusal(errors: Finding[]): Message | undefined {
  const [first, second] = errors;
  if (!second) return first?.fix;
  return t(
    '逐条处理这些问题，再重做这一步。',
    'Deal with each finding as it says, then take this step again.',
  );
}

function failureOf({ during }: Occasion, errors: Finding[]) {
  const messages = errors.flatMap(({ message }, index) => [index > 0 ? ' ' : '', message]);
  return {
    failed_stage: during,
    missing_checks: [...new Set(errors.map(({ id }) => id))],
    error_message: concat(...messages),
  };
}

export function reportOn(occasion: Occasion) {
  const { account, now, run, note, findings } = occasion;
  const errors = findings.filter(({ severity }) => severity === 'error');
  const ok = errors.length === 0;
  const preview = previewOf(occasion);
  const plan = run && note && planFor({ run, note, now, hasPreview: preview !== null });
  const noteId = run?.noteId;
  const fix = occasion.isVerdict ? undefined : afterRefusal(errors);
  return {
    task: 'xhs_publish',
    ok,
    account,
    run_id: run?.id ?? null,
    title: run?.note.title ?? null,
    stage: run?.stage ?? null,
    open: run?.isOpen ?? false,
    by: run?.by ?? null,
    dry_run: run?.dryRun ?? false,
    folder: run ? (note?.hand_off ?? runPath(account, run.id)) : null,
    preview,
    note_id: noteId ?? null,
    result_url: noteId === undefined ? null : noteUrl(noteId),
    site_says: run?.siteSays ?? null,
    content_checks: note ? contentChecks(note) : null,
    artifacts: {
      payload_json: note?.file?.path ?? null,
      media_inputs: note?.media.map(({ path }) => path) ?? [],
      error_screenshot: ok ? null : fileOf(occasion, RUN_FILES.screenshot),
    },
    ...(ok ? {} : failureOf(occasion, errors)),
    findings: findings.map((finding) => ({ ...finding, fix: onAccount(account, finding.fix) })),
    skipped: note?.checks.skipped.map(({ id, message }) => ({ id, reason: message })) ?? [],
    steps: ok ? (plan?.steps ?? []) : [],
    next: onAccount(account, fix ?? plan?.next ?? BEGIN),
  };
}
