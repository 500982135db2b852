// Holds a form against the frozen note, field by field. Each fix names a step of the reference.
import type { FrozenNote } from '#schemas/frozen-note';
import type { Finding } from '../gate/finding.ts';
import { topicKey } from '../note/topics.ts';
import { concat, type Message, t } from '../system/message.ts';
import { beijingMinute } from '../system/time.ts';
import type { FormView } from './page-views.ts';
import { refusal } from './refusal.ts';
import { declarationOf, LABELS, VISIBILITY_WORDS, yesOrNo } from './settings.ts';

type Words = Message | string;

const NOTHING = t('（无）', '(none)');
const UNREADABLE = t('（读不到）', '(unreadable)');

const again = (step: string) => t(`重做 ${step} 这一步。`, `Do step ${step} again.`);
const quoted = (text: string | undefined): Words => (text ? JSON.stringify(text) : NOTHING);
/** Editors swap spaces for no-break ones, and drop those at the ends of a line. */
const tidy = (text: string) => text.replaceAll('\u00A0', ' ').trim();

function differs(field: string, label: Words, wanted: Words, found: Words, fix: Message): Finding {
  const message = concat(
    label,
    t('：应为 ', ': wanted '),
    wanted,
    t('，页面上是 ', ', found '),
    found,
  );
  return refusal(`form_${field}`, `post.${field}`, message, fix);
}

function linesOf(paragraphs: string[]): string[] {
  return paragraphs.map(tidy).join('\n').trimEnd().split('\n');
}

function compareText(note: FrozenNote, form: FormView): Finding[] {
  const findings: Finding[] = [];
  if (tidy(form.title) !== tidy(note.title)) {
    findings.push(
      differs('title', LABELS.title, quoted(note.title), quoted(form.title), again('title')),
    );
  }
  const [wanted, found] = [linesOf(note.body.split('\n')), linesOf(form.paragraphs)];
  const longer = wanted.length > found.length ? wanted : found;
  const at = longer.findIndex((_, index) => wanted[index] !== found[index]);
  if (at >= 0) {
    const label = t(`正文第 ${at + 1} 段`, `Paragraph ${at + 1}`);
    const fix = t('重做 body，再重做每个 topic。', 'Do step body again, then every topic.');
    findings.push(differs('body', label, quoted(wanted[at]), quoted(found[at]), fix));
  }
  return findings;
}

function compareTopics(note: FrozenNote, form: FormView): Finding[] {
  const keysOf = (names: string[]) => names.map(topicKey).sort().join('#');
  if (keysOf(note.topics) === keysOf(form.topics)) return [];
  const listed = (names: string[]) => names.map((name) => `#${name}`).join(' ') || NOTHING;
  const fix = t(
    '重做 body，再重做每个 topic。选择器里没有的话题不要新建：放弃这次发布，在笔记里换掉它。',
    'Do step body again, then every topic. Never create a topic that the picker lacks: abort, and change it in the note.',
  );
  const mayBeUnread = t(
    '如果每个 topic 都成功了，就是页面变了：按 references/repair.md 修复 form.topics。',
    ' If every topic step succeeded, the page has changed: mend form.topics as references/repair.md says.',
  );
  const advice = form.topics.length === 0 ? concat(fix, mayBeUnread) : fix;
  return [differs('topics', LABELS.topics, listed(note.topics), listed(form.topics), advice)];
}

function compareUploads(note: FrozenNote, { uploads }: FormView): Finding[] {
  if (uploads.failed === 0 && uploads.pending > 0) {
    const message = t(
      `还有 ${uploads.pending} 个文件在上传。`,
      `Still uploading: ${uploads.pending}.`,
    );
    return [refusal('form_uploading', 'post.media', message, again('read-back'))];
  }
  const finished = note.kind === 'video' ? uploads.videos : uploads.images;
  if (uploads.failed === 0 && finished === note.media.length) return [];
  const label = t('传完的文件数', 'Finished uploads');
  const found = uploads.failed
    ? t(`${finished}（${uploads.failed} 个失败）`, `${finished} (${uploads.failed} failed)`)
    : String(finished);
  const fix =
    note.kind === 'video'
      ? t('从 open-form 起重做。', 'Start again from step open-form.')
      : t(
          '对每张图做一次 remove-image，再做 replace-images。',
          'Do step remove-image once for each picture, then replace-images.',
        );
  return [differs('media', label, String(note.media.length), found, fix)];
}

function compareSettings(note: FrozenNote, form: FormView): Finding[] {
  const findings: Finding[] = [];
  if (form.visibility !== note.visibility) {
    const found = form.visibility === null ? UNREADABLE : VISIBILITY_WORDS[form.visibility];
    const wanted = VISIBILITY_WORDS[note.visibility];
    findings.push(differs('visibility', LABELS.visibility, wanted, found, again('visibility')));
  }
  const byHand = t('请创作者在窗口里去掉它。', 'Ask the creator to remove it in the window.');
  for (const field of ['collection', 'location'] as const) {
    if (tidy(form[field] ?? '') === (note[field] ?? '')) continue;
    const fix = note[field] ? again(field) : byHand;
    findings.push(differs(field, LABELS[field], quoted(note[field]), quoted(form[field]), fix));
  }
  const declare = declarationOf(note) ? again('declaration') : byHand;
  if (form.declaresAi !== note.ai_generated) {
    const [wanted, found] = [yesOrNo(note.ai_generated), yesOrNo(form.declaresAi)];
    findings.push(differs('ai_generated', LABELS.ai_generated, wanted, found, declare));
  }
  const gaveWayToAi = note.sponsored && declarationOf(note) === 'ai';
  if (form.declaresSponsored !== note.sponsored && !gaveWayToAi) {
    const [wanted, found] = [yesOrNo(note.sponsored), yesOrNo(form.declaresSponsored)];
    findings.push(differs('sponsored', LABELS.sponsored, wanted, found, declare));
  }
  if (form.original !== note.original) {
    const found = form.original === null ? UNREADABLE : yesOrNo(form.original);
    const fix = note.original ? again('original') : byHand;
    findings.push(differs('original', LABELS.original, yesOrNo(note.original), found, fix));
  }
  return findings;
}

function describeSchedule(time: number | false | null): Words {
  if (time === null) return UNREADABLE;
  return time === false ? t('立即发布', 'at once') : beijingMinute(time);
}

/** `found` is false for a note that goes out at once. */
export function compareSchedule(note: FrozenNote, found: number | false | null): Finding[] {
  const wanted = note.schedule_at ?? false;
  if (found === wanted) return [];
  const fix = t(
    '开关不对就重做 schedule-switch，时间不对就重做 schedule-time。还是不对就放弃这次发布，不要让它立即发出。',
    'Do step schedule-switch again if the switch is wrong, or schedule-time if the time is. If it stays wrong, abort; never let it go out at once.',
  );
  return [
    differs('schedule_at', LABELS.time, describeSchedule(wanted), describeSchedule(found), fix),
  ];
}

/** What the edit page can show of a stored note. */
export function compareContent(note: FrozenNote, form: FormView): Finding[] {
  return [compareText, compareTopics, compareUploads, compareSettings].flatMap((compare) =>
    compare(note, form),
  );
}

function compareButton({ button, uploads }: FormView): Finding[] {
  if (button === 'ready' || (button === 'disabled' && uploads.pending > 0)) return [];
  const message =
    button === null
      ? t(
          '页面上找不到发布按钮（publish_button）。',
          'The page has no 发布 button (publish_button).',
        )
      : t('发布按钮不可用。', 'The 发布 button is disabled.');
  const fix = t('见 references/repair.md。', 'See references/repair.md.');
  return [refusal('form_button', 'form', message, fix)];
}

/** All that must hold before the press. */
export function compareForm(note: FrozenNote, form: FormView): Finding[] {
  // A note that is out already may have no schedule switch at all.
  const scheduleAt = form.noteId === undefined ? form.scheduleAt : (form.scheduleAt ?? false);
  const findings = [...compareContent(note, form), ...compareSchedule(note, scheduleAt)];
  if (note.cover && !form.hasOwnCover) {
    const found = t('默认封面', 'the default cover');
    findings.push(differs('cover', LABELS.cover, quoted(note.cover.path), found, again('cover')));
  }
  return [...findings, ...compareButton(form)];
}
