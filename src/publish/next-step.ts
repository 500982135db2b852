// What to do at each stage. Steps are those of references/publish.md, which holds their commands.
import type { FrozenNote } from '#schemas/frozen-note';
import type { RunOutcome } from '#schemas/ledger-entry';
import { awaitsPress, type Run } from '../account/run.ts';
import { concat, type Message, t } from '../system/message.ts';
import { declarationOf, describeTime } from './settings.ts';
import { hasLapsed } from './stages/approval.ts';
import { owesSurvey } from './stages/readback.ts';

export interface Plan {
  next: Message;
  /** In order. `topic` is done once for each topic. */
  steps: string[];
}

export interface Situation {
  run: Run;
  note: FrozenNote;
  now: number;
  hasPreview: boolean;
}

function mediaSteps(run: Run, note: FrozenNote): string[] {
  const cover = note.cover && !note.keeps_media ? ['cover'] : [];
  if (run.updates === undefined) return note.kind === 'video' ? ['video', ...cover] : ['images'];
  return note.kind === 'video' || note.keeps_media ? cover : ['remove-image', 'replace-images'];
}

/** An edit page comes with its settings, and a second click would undo a switch. */
function settingSteps(note: FrozenNote): string[] {
  const needed = {
    visibility: note.visibility !== 'public',
    declaration: declarationOf(note) !== undefined,
    original: note.original,
    collection: note.collection !== undefined,
    location: note.location !== undefined,
    'schedule-switch': note.schedule_at !== undefined,
    'schedule-time': note.schedule_at !== undefined,
  };
  return Object.entries(needed).flatMap(([step, isNeeded]) => (isNeeded ? [step] : []));
}

function fill({ run, note, now }: Situation): Plan {
  const steps = [
    ...(owesSurvey(run, now) ? ['note-manager', 'notes'] : []),
    'open-form',
    ...mediaSteps(run, note),
    'title',
    'body',
    ...(note.topics.length > 0 ? ['topic'] : []),
    ...(run.updates === undefined ? settingSteps(note) : []),
    'read-back',
  ];
  const list = steps.join(', ').replace('topic', `topic (N = 1…${note.topics.length})`);
  const next = t(
    `按 references/publish.md 依次做：${list}`,
    `Do these steps of references/publish.md in order: ${list}`,
  );
  return { next, steps };
}

const plan = (next: Message, ...steps: string[]): Plan => ({ next, steps });

function handOver({ note }: Situation): Plan {
  return plan(
    t(
      `把文件夹 ${note.hand_off} 交给创作者。他们发出后运行 xhs-skill publish confirm；不发了就运行 xhs-skill publish abort`,
      `Give the creator the folder ${note.hand_off}. When they have posted it: xhs-skill publish confirm. If they will not: xhs-skill publish abort`,
    ),
  );
}

function awaitApproval({ run, now, hasPreview }: Situation): Plan {
  if (run.dryRun) {
    return plan(
      t(
        '演练到此为止。把预览给创作者看，再运行 xhs-skill publish abort 和 agent-browser-stealth close',
        'The dry run ends here. Show the creator the preview, then run xhs-skill publish abort and agent-browser-stealth close',
      ),
    );
  }
  if (hasLapsed(run, now) || (run.stage === 'filled' && !hasPreview)) {
    const next = t('重做 read-back，得到新的预览。', 'Do step read-back again for a new preview.');
    return plan(next, 'read-back');
  }
  if (run.stage === 'approved') {
    return plan(t('做 clear，再做 press。', 'Do step clear, then step press.'), 'clear', 'press');
  }
  const next = t(
    '把预览发给创作者（不要自己读确认码），等他们回复上面的确认码，再运行 xhs-skill publish approve CODE',
    'Send the creator the preview (do not read its code yourself) and wait for them to reply with the code. Then: xhs-skill publish approve CODE',
  );
  return plan(next, 'approve');
}

function afterClearance({ run, now }: Situation): Plan {
  if (awaitsPress(run, now)) {
    return plan(t('现在做 press，只做一次。', 'Do step press now, and only once.'), 'press');
  }
  const next = t(
    '笔记可能已经发出：不要再按发布。做 find-note 查清结果。',
    'The note may have gone out, so do not press again. Do step find-note to settle it.',
  );
  return plan(next, 'find-note');
}

function mend(run: Run): Message {
  const command = `xhs-skill publish begin NOTE --update ${run.noteId}`;
  return t(`不要重发；要修改就运行 ${command}`, `Never post it again. To mend it: ${command}`);
}

const CLOSING_WORDS: Record<
  Exclude<RunOutcome, 'unknown'> | 'aborted',
  (at: Situation) => Message
> = {
  published: () =>
    t('告诉创作者已发布，并附上链接。', 'Tell the creator that it is published, with the link.'),
  in_review: () =>
    t(
      '告诉创作者笔记已提交、正在审核，还没有公开。之后重做 find-note 可以看到审核结果。',
      'Tell the creator that it is in review and not public yet. Step find-note shows the result later.',
    ),
  scheduled: ({ note }) =>
    concat(
      t('告诉创作者笔记已定时：', 'Tell the creator that it is scheduled for '),
      describeTime(note),
    ),
  rejected: ({ run }) =>
    run.noteId === undefined
      ? t(
          '把网站的原话告诉创作者，不要重试。如果是账号受限，账号已暂停，只能在 App 里申诉。',
          "Give the creator the site's own words. Do not retry. A restriction has paused the account, and an appeal in the app is the only answer.",
        )
      : concat(
          t(
            '做 rejection-advice 取得原因，告诉创作者。',
            'Do step rejection-advice for the reason, and tell the creator. ',
          ),
          mend(run),
        ),
  mismatch: ({ run }) =>
    concat(t('告诉创作者哪里不符。', 'Tell the creator what differs. '), mend(run)),
  not_sent: () =>
    t(
      '告诉创作者笔记没有发出。可以重新开始：xhs-skill publish begin NOTE',
      'Tell the creator that it did not go out. It may be tried again: xhs-skill publish begin NOTE',
    ),
  recorded: () =>
    t(
      '已计入发布节奏：xhs-skill account status',
      'It counts against the pace: xhs-skill account status',
    ),
  aborted: ({ run }) =>
    run.by === 'hand'
      ? t(
          '没有发出任何内容。要发布：xhs-skill publish begin NOTE --by hand',
          'Nothing was posted. To post: xhs-skill publish begin NOTE --by hand',
        )
      : t(
          '没有发出任何内容。运行 agent-browser-stealth close 丢掉填好的表单。',
          'Nothing was posted. Drop the filled form with: agent-browser-stealth close',
        ),
};

export function planFor(situation: Situation): Plan {
  const { stage, by } = situation.run;
  switch (stage) {
    case 'begun':
      return by === 'hand' ? handOver(situation) : fill(situation);
    case 'filled':
    case 'approved':
      return awaitApproval(situation);
    case 'cleared':
    case 'unknown':
      return by === 'hand' ? handOver(situation) : afterClearance(situation);
    default:
      return plan(CLOSING_WORDS[stage](situation));
  }
}
