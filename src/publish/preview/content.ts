// What a preview says, once, for the page and the picture to lay out.
import type { FrozenFile, FrozenNote, Remark } from '#schemas/frozen-note';
import type { Run } from '../../account/run.ts';
import {
  concat,
  type Lang,
  type Localized,
  localize,
  type Message,
  t,
} from '../../system/message.ts';
import { beijingMinute } from '../../system/time.ts';
import { declarationOf, describeTime, LABELS, VISIBILITY_WORDS, yesOrNo } from '../settings.ts';
import { APPROVAL_LASTS } from '../stages/approval.ts';

type Words = Message | string;

export interface Subject {
  account: string;
  siteName?: string;
  lang: Lang;
  run: Run;
  note: FrozenNote;
  code?: string;
  /** The site map's entries that a repair has replaced. */
  overrides?: string[];
}

interface Section {
  heading: Message;
  /** Something that the creator takes on by approving. */
  isCaution: boolean;
  lines: Words[];
}

export type PreviewContent = Localized<ReturnType<typeof wordsFor>>;

/** A video is shown by its cover. */
export function picturesOf({ kind, media, cover }: FrozenNote): FrozenFile[] {
  if (kind === 'image') return media;
  return cover ? [cover] : [];
}

function headingOf({ run }: Subject): Message {
  if (run.dryRun) return t('演练：不会发布', 'Dry run: nothing will be posted');
  if (run.by === 'hand') return t('请你自己发布这篇笔记', 'Post this note yourself');
  return run.updates
    ? t('确认修改这篇笔记？', 'Change this note?')
    : t('确认发布这篇笔记？', 'Publish this note?');
}

function factsOf({ account, siteName, run, note }: Subject): { label: Message; value: Words }[] {
  const count = note.media.length;
  const media =
    note.kind === 'video'
      ? t('1 个视频', '1 video')
      : t(`${count} 张图片`, `${count} picture${count === 1 ? '' : 's'}`);
  const isOwnTime = run.by === 'hand' && note.schedule_at === undefined;
  const facts: [Message, Words | undefined][] = [
    [t('账号', 'Account'), siteName ?? account],
    [LABELS.time, isOwnTime ? t('由你决定', 'when you post it') : describeTime(note)],
    [t('修改的笔记', 'Changes note'), run.updates],
    [LABELS.visibility, VISIBILITY_WORDS[note.visibility]],
    [t('内容', 'Media'), media],
    [LABELS.ai_generated, yesOrNo(note.ai_generated)],
    [LABELS.sponsored, yesOrNo(declarationOf(note) === 'sponsored')],
    [LABELS.original, yesOrNo(note.original)],
    [LABELS.collection, note.collection],
    [LABELS.location, note.location],
  ];
  return facts.flatMap(([label, value]) => (value === undefined ? [] : [{ label, value }]));
}

function withQuote({ quote, message }: Remark): Words {
  return quote ? concat(t(`“${quote}”：`, `“${quote}”: `), message) : message;
}

/** Each reason once, and only its first sentence: the rest tells whoever runs us how to add the check. */
function skippedLines(skipped: Remark[]): Message[] {
  const opening = (text: string) => text.split(/(?<=。|\.(?= ))/)[0] ?? text;
  const reasons = skipped.map(({ message }) => t(opening(message.zh), opening(message.en)));
  return [...new Map(reasons.map((reason) => [reason.en, reason])).values()];
}

function sectionsOf({ note: { checks }, overrides = [] }: Subject): Section[] {
  const { waiver, source } = checks;
  const waived = waiver && [
    ...waiver.findings.map(withQuote),
    concat(t('批准理由：', 'Approved because: '), waiver.reason),
  ];
  const repaired = t(
    `网站改版后，这些页面位置用的是本机的修复：${overrides.join('、')}`,
    `Since the site changed, these are found by a local repair: ${overrides.join(', ')}`,
  );
  const sections = [
    { heading: t('人工放行', 'Waived by a person'), isCaution: true, lines: waived ?? [] },
    { heading: t('请留意', 'Warnings'), isCaution: true, lines: checks.warnings.map(withQuote) },
    {
      heading: t('站点修复', 'Site repairs in use'),
      isCaution: true,
      lines: overrides.length > 0 ? [repaired] : [],
    },
    {
      heading: t('来源', 'Source'),
      isCaution: !['supported', 'no_source'].includes(source.id),
      lines: [source.message],
    },
    {
      heading: t('没有做的检查', 'Checks that did not run'),
      isCaution: false,
      lines: skippedLines(checks.skipped),
    },
  ];
  return sections.filter(({ lines }) => lines.length > 0);
}

function approvalOf({ run, code }: Subject) {
  if (code === undefined) return undefined;
  const until = beijingMinute(run.stageAt + APPROVAL_LASTS).slice(-5);
  return {
    code,
    ask: t('没问题就把这个确认码回复给助手', 'If all is right, reply with this code'),
    terms: t(
      `只对这个版本有效，北京时间 ${until} 过期。不回复就不会发布。`,
      `Good for this version only, until ${until} Beijing time. Without it nothing is posted.`,
    ),
  };
}

function wordsFor(subject: Subject) {
  const { account, siteName, run, note } = subject;
  return {
    heading: headingOf(subject),
    author: siteName ?? account,
    title: note.title,
    body: note.body,
    topics: note.topics.map((name) => `#${name}`).join(' '),
    videoLabel: note.kind === 'video' ? videoLabel(note) : undefined,
    approval: approvalOf(subject),
    facts: factsOf(subject),
    sections: sectionsOf(subject),
    footer: `xhs-skill · ${run.id} · ${note.hash.slice(0, 12)}`,
  };
}

function videoLabel({ media, cover }: FrozenNote): Message {
  const name = media[0]?.path.split(/[\\/]/).at(-1);
  if (cover) return t(`视频：${name}`, `Video: ${name}`);
  return t(`视频：${name}（封面用第一帧）`, `Video: ${name} (its first frame is the cover)`);
}

export function previewContent(subject: Subject): PreviewContent {
  return localize(wordsFor(subject), subject.lang);
}
