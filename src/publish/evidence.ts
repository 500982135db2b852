// Reads the site's readings into the views that the stages judge.
import type { Visibility } from '../note/note.ts';
import { builtInMap } from '../site/map.ts';
import { type Demands, loadReading, type Reading, stopError } from '../site/reading.ts';
import type { NoteCard } from '../site/values.ts';
import { isXhsError } from '../system/errors/error.ts';
import type { Card, FormView, ManagerView, SiteAnswer } from './page-views.ts';

export type Freshness = Pick<Demands, 'now' | 'notBefore' | 'maxAge'>;

export interface Reader {
  /** Told of a restriction before the error for it is thrown. */
  onRestriction(quote: string): void;
}

function load<Name extends string>(path: string, reader: Name, demands: Freshness & Reader) {
  const reading = loadReading(path, { ...demands, reader, allowStop: true });
  if (reading.stop?.kind === 'restricted') demands.onRestriction(reading.stop.quote);
  if (reading.stop) throw stopError(reading.stop);
  return reading;
}

function statusOf(label: string | null): Card['status'] {
  const { status } = builtInMap().words;
  if (label === null) return 'published';
  if (label.includes(status.rejected)) return 'rejected';
  const isWaiting = label.includes(status.in_review) || label.includes(status.scheduled);
  return isWaiting ? 'in_review' : 'unclear';
}

function toCard(card: NoteCard, advice: string | null): Card {
  const status = statusOf(card.status);
  const reason = card.reason ?? (status === 'rejected' ? advice : null);
  return {
    id: card.id,
    title: card.title,
    postAt: Date.parse(card.scheduled_at ?? card.time),
    isScheduled: card.scheduled_at !== null,
    status,
    siteSays: [card.status, reason].filter(Boolean).join('：') || undefined,
  };
}

export function readManager(path: string, demands: Freshness & Reader): ManagerView {
  const { account, takenAt, url, values } = load(path, 'notes', demands);
  const { words, hosts } = builtInMap();
  const { cards, total, tab, advice } = values;
  return {
    account,
    takenAt,
    overseas: new URL(url).hostname !== hosts.creator[0],
    isUnfiltered: tab === words.all_notes_tab,
    // An empty list is only ever read from a page that says that it is empty.
    isComplete: cards.length === 0 || cards.length >= (total ?? Infinity),
    cards: cards.map((card) => toCard(card, advice)),
  };
}

function scheduleOf({ values }: Reading<'form'>): FormView['scheduleAt'] {
  if (!values.scheduled) return values.scheduled;
  return values.schedule_at === null ? null : Date.parse(values.schedule_at);
}

export function readForm(path: string, demands: Freshness & Reader): FormView {
  const reading = load(path, 'form', demands);
  const { account, takenAt, page, values } = reading;
  const { visibility, declaration } = builtInMap().words;
  const audiences = Object.keys(visibility) as Visibility[];
  const button = values.button_disabled ? 'disabled' : 'ready';
  return {
    account,
    takenAt,
    noteId: page === 'update' ? (values.note_id ?? '') : undefined,
    title: values.title,
    paragraphs: values.paragraphs,
    topics: values.topics.map(({ name }) => name),
    uploads: {
      images: values.images,
      videos: Number(values.video_ready),
      pending: Math.max(values.uploads_pending, Number(values.video_uploading)),
      failed: values.uploads_failed,
    },
    hasOwnCover: values.cover_custom,
    visibility: audiences.find((name) => visibility[name] === values.visibility) ?? null,
    scheduleAt: scheduleOf(reading),
    collection: values.collection ?? undefined,
    location: values.location ?? undefined,
    declaresAi: values.declarations.includes(declaration.ai),
    declaresSponsored: values.declarations.includes(declaration.sponsored),
    original: values.original,
    button: values.button_text === null ? null : button,
  };
}

/** The answer is easily missed: the page moves on and takes it along. That is no evidence either way. */
function loadIfCaught<Name extends string>(
  path: string | undefined,
  reader: Name,
  demands: Freshness,
) {
  try {
    return path === undefined
      ? undefined
      : loadReading(path, { ...demands, reader, allowStop: true });
  } catch (error) {
    if (isXhsError(error)) return undefined;
    throw error;
  }
}

/** Never proof of publication. The success page moves on to an empty form after five seconds. */
function saysAccepted({ page, values }: Reading<'result'>, isUpdate: boolean): boolean {
  return values.success || (isUpdate && page === 'publish');
}

export interface AnswerFiles {
  /** A reading of the page after the press. */
  result?: string;
  /** The reply to the page's own request. */
  reply?: string;
}

export function readAnswer(files: AnswerFiles, isUpdate: boolean, demands: Freshness) {
  const page = loadIfCaught(files.result, 'result', demands);
  const reply = loadIfCaught(files.reply, isUpdate ? 'update_reply' : 'publish_reply', demands);
  const stop = reply?.stop ?? page?.stop ?? undefined;
  const toasts = page?.toasts.join(' ');
  let answer: SiteAnswer | undefined;
  if (stop?.kind === 'restricted') {
    answer = { verdict: 'restricted', siteSays: stop.quote };
  } else if (reply && !reply.stop) {
    const { success, note_id: noteId, message } = reply.values;
    answer = success
      ? { verdict: 'accepted', noteId: noteId ?? undefined }
      : { verdict: 'refused', siteSays: message || toasts || undefined };
  } else if (page && !page.stop && saysAccepted(page, isUpdate)) {
    answer = { verdict: 'accepted' };
  } else if (toasts) {
    // A toast may speak of a lost reply as well as of a refusal.
    answer = { verdict: 'unclear', siteSays: toasts };
  }
  /** A login or a captcha, which the creator must deal with before anything more can be read. */
  const obstacle = stop && stop.kind !== 'restricted' ? stopError(stop) : undefined;
  return { answer, obstacle };
}
