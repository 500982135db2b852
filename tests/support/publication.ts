// A ledger in memory, and plain views of the site's pages, for tests of the stages.
import { parseLedger } from '../../src/account/ledger.ts';
import { takeTurn } from '../../src/account/turn.ts';
import { markOf } from '../../src/publish/repeats/earlier-note.ts';

export const START = Date.parse('2030-03-01T09:00:00+08:00');
export const PACE = { max_posts_per_24h: 3, min_gap_minutes: 30 };
export const NICKNAME = '阿橙的周末';

export class Killed extends Error {}

/** Every turn reads the text afresh, as a new process would. */
export function memoryLedger() {
  const ledger = {
    text: '',
    writtenAt: 0,
    now: START,
    /** The share of the next write that reaches the disk before the process dies. */
    cutNextWriteAt: undefined,
    turn: () =>
      takeTurn('default', parseLedger(ledger.text, ledger.writtenAt, 'ledger'), ledger.now, append),
    state: () => ledger.turn().state,
    record: (...entries) => ledger.turn().record(...entries),
  };
  function append(text) {
    const share = ledger.cutNextWriteAt;
    ledger.cutNextWriteAt = undefined;
    ledger.text += text.slice(0, Math.round(text.length * (share ?? 1)));
    ledger.writtenAt = ledger.now;
    if (share !== undefined) throw new Killed();
  }
  return ledger;
}

export const BODIES = [
  '我连着两周下班后去图书馆自习，靠窗的位置七点前就满了，里面几排倒是一直很空，记得自己带杯子。',
  '今天把阳台的薄荷换了盆，根已经长满了，顺手剪了一把泡水，剩下的插在瓶子里等它生根。',
  '傍晚沿着苏州河骑车，风很大，看到一只夜鹭站在桥墩上，一动不动地盯着水面等鱼。',
  '第一次烤贝果，面团发过了头，煮的时候全塌了，不过抹上奶酪还是被家里人吃光了。',
  '搬家整理出三箱旧书，挑了十本留下，其余的送给楼下的社区书屋，管理员阿姨很高兴。',
  '学游泳的第四节课终于敢换气了，教练说腿还是太僵，让我回去趴在床上多练打水。',
];

export function frozenNote(index = 0, fields = {}) {
  return {
    version: 1,
    hash: `hash-${index}-${JSON.stringify(fields)}`,
    kind: 'image',
    title: `生活小事第${index}篇`,
    body: BODIES[index],
    topics: ['生活', '日常', '记录'],
    media: [{ path: `/pictures/${index}.jpg`, sha256: `picture-${index}` }],
    keeps_media: false,
    ai_generated: false,
    sponsored: false,
    original: false,
    visibility: 'public',
    subject: '生活小事',
    source_date: '',
    checks: {
      source: { id: 'no_source', message: { zh: '无', en: 'none' } },
      warnings: [],
      skipped: [],
    },
    ...fields,
  };
}

/** A form that holds exactly this note. */
export function formOf(note, fields = {}) {
  const isVideo = note.kind === 'video';
  return {
    account: NICKNAME,
    takenAt: START,
    title: note.title,
    paragraphs: note.body.split('\n'),
    topics: note.topics,
    uploads: {
      images: isVideo ? 0 : note.media.length,
      videos: Number(isVideo),
      pending: 0,
      failed: 0,
    },
    hasOwnCover: note.cover !== undefined,
    visibility: note.visibility,
    scheduleAt: note.schedule_at ?? false,
    collection: note.collection,
    location: note.location,
    declaresAi: note.ai_generated,
    declaresSponsored: note.sponsored && !note.ai_generated,
    original: note.original,
    button: 'ready',
    ...fields,
  };
}

export function managerOf(takenAt, cards = [], fields = {}) {
  const whole = (card) => ({ isScheduled: false, status: 'published', ...card });
  const page = { account: NICKNAME, overseas: false, isUnfiltered: true, isComplete: true };
  return { ...page, takenAt, cards: cards.map(whole), ...fields };
}

/** The second argument of the `begin` stage. */
export function openingOf(note, { manager, others = [], ...fields } = {}) {
  return {
    id: 'run-1',
    by: 'agent',
    dryRun: false,
    note,
    mark: markOf(note),
    pace: PACE,
    leastHoursAhead: () => 1,
    gateFindings: [],
    bodyOf: () => undefined,
    freeze: () => 'digest',
    survey: manager && { manager, readOtherAccounts: () => others },
    ...fields,
  };
}
