// A site that lags and loses things, and an agent that may do any step at any time.
import { planFor } from '../../src/publish/next-step.ts';
import { approve } from '../../src/publish/stages/approval.ts';
import { addSurvey, begin } from '../../src/publish/stages/begin.ts';
import { clear, unlatch } from '../../src/publish/stages/clear.ts';
import { abort, confirmByHand } from '../../src/publish/stages/close.ts';
import { confirm } from '../../src/publish/stages/confirm.ts';
import { readback } from '../../src/publish/stages/readback.ts';
import { HOUR, MINUTE } from '../../src/system/time.ts';
import {
  BODIES,
  formOf,
  frozenNote,
  managerOf,
  memoryLedger,
  openingOf,
  PACE,
} from '../support/publication.ts';

const CODE = 'ACDEFH';

export function newWorld() {
  const ledger = memoryLedger();
  /** The truth: `{id, subject, by, note, sentAt, goesOutAt, listedAt, status}` */
  const site = [];
  const notes = new Map();
  let answer;
  ledger.record({ type: 'risk_accepted', notice: '2026-03-10' });

  function store(fields) {
    const { now } = ledger;
    const goesOutAt = fields.note.schedule_at ?? now;
    const id = `note-${site.length}`;
    site.push({ id, sentAt: now, goesOutAt, listedAt: now, status: 'published', ...fields });
    return id;
  }

  function readManager() {
    const cards = site
      .filter(({ listedAt }) => listedAt <= ledger.now)
      .map(({ id, note, goesOutAt, status }) => ({
        id,
        title: note.title,
        postAt: goesOutAt - (goesOutAt % MINUTE),
        isScheduled: goesOutAt > ledger.now,
        status,
      }));
    return managerOf(ledger.now, cards.reverse());
  }

  const bodyOf = (run) => notes.get(run.id)?.note.body;
  const surveyNow = () => ({ manager: readManager(), readOtherAccounts: () => [] });

  /** Gives a step the latest run, as each command finds it. */
  const onRun = (step) => (choice) => {
    const turn = ledger.turn();
    const run = turn.state.lastRun;
    if (!run) return;
    const { note, subject } = notes.get(run.id);
    const request = { note, mark: run.note, pace: PACE, bodyOf, leastHoursAhead: () => 1 };
    step({ turn, run, note, subject, request }, choice);
  };

  const formWith = (note, { fault }) => formOf(note, fault === 'wrong-text' ? { title: '错' } : {});

  const steps = {
    begin({ subject, isReworded, by, dryRun, hoursAhead, withSurvey }) {
      const id = `run-${notes.size}`;
      const body = isReworded ? `${BODIES[subject].replaceAll('，', '！')}真好` : BODIES[subject];
      const minute = ledger.now - (ledger.now % MINUTE);
      const note = frozenNote(subject, {
        body,
        ...(isReworded && { title: `换个标题${subject}` }),
        ...(hoursAhead && { schedule_at: minute + hoursAhead * HOUR }),
      });
      notes.set(id, { note, subject });
      const turn = ledger.turn();
      const manager = withSurvey ? readManager() : undefined;
      begin(turn, openingOf(note, { id, by, dryRun, manager, bodyOf }));
      const run = turn.state.runs.get(id);
      if (!run?.isOpen || by !== 'hand') return;
      store({ subject, by, note });
      confirmByHand(turn, run);
    },
    notes: onRun(({ turn, run, request }) => addSurvey(turn, run, request, surveyNow())),
    'read-back': onRun(({ turn, run, note }, choice) =>
      readback(turn, run, { note, form: formWith(note, choice), latchHolds: true, code: CODE }),
    ),
    approve: onRun(({ turn, run }, { fault }) =>
      approve(turn, run, fault === 'banned' ? 'X' : CODE),
    ),
    clear: onRun(({ turn, run, note, request }, choice) =>
      clear(turn, run, request, formWith(note, choice)),
    ),
    press: onRun(({ turn, run, note, subject }, { fault, lagMinutes, status }) => {
      if (unlatch(turn, run, PACE).length > 0) return;
      answer = { run: run.id, said: undefined };
      if (fault === 'lost-request') return;
      if (fault === 'banned')
        return void (answer.said = { verdict: 'restricted', siteSays: '禁止发笔记' });
      const stored = fault === 'wrong-text' ? { ...note, body: note.body.slice(4) } : note;
      const listedAt = ledger.now + lagMinutes * MINUTE;
      store({ subject, by: 'agent', note: stored, wanted: note, run: run.id, listedAt, status });
      if (fault !== 'lost-reply') answer.said = { verdict: 'accepted' };
    }),
    'find-note': onRun(({ turn, run, note }, { withSurvey }) => {
      if (run.by === 'hand') return;
      const said = answer?.run === run.id && withSurvey ? answer.said : undefined;
      const manager = readManager();
      const { noteToRead } = confirm(turn, run, { note, answer: said, manager });
      const stored = site.find(({ id }) => id === noteToRead);
      if (stored)
        confirm(turn, run, { note, manager, editPage: formOf(stored.note, { noteId: stored.id }) });
    }),
    abort: onRun(({ turn, run }) => run.isOpen && abort(turn, run)),
    resume: () => ledger.record({ type: 'resumed' }),
    wait: ({ minutes }) => (ledger.now += minutes * MINUTE),
    'post-from-phone'() {
      ledger.record({ type: 'recorded', post_at: ledger.now });
      store({
        by: 'phone',
        note: frozenNote(0, { title: `随手拍${site.length}`, body: '随手拍的' }),
      });
    },
    /** What an agent does that follows `status`. */
    'next-step'(choice) {
      const run = ledger.state().lastRun;
      if (!run?.isOpen) return steps.begin(choice);
      const { note } = notes.get(run.id);
      const plan = planFor({ run, note, now: ledger.now, hasPreview: true });
      const name = plan.steps.find((step) => step in steps) ?? 'abort';
      return steps[name](choice);
    },
  };
  return { ledger, site, steps };
}
