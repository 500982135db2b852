import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  formOf,
  frozenNote,
  managerOf,
  memoryLedger,
  openingOf,
  PACE,
  START,
} from '../../../tests/support/publication.ts';
import { postsOf } from '../../account/posts.ts';
import { DAY, HOUR, MINUTE } from '../../system/time.ts';
import { approve } from './approval.ts';
import { begin } from './begin.ts';
import { clear, unlatch } from './clear.ts';
import { abort } from './close.ts';
import { confirm } from './confirm.ts';
import { readback } from './readback.ts';

const CODE = 'ACDEFH';
const ORDER = ['begin', 'readback', 'approve', 'clear', 'unlatch'];

/** A run taken through the steps up to `last`. Each step returns the ids of its findings. */
function runUpTo(last, { note = frozenNote(), cards = [], ...opening } = {}) {
  const ledger = memoryLedger();
  ledger.record({ type: 'risk_accepted', notice: '2026-03-10' });
  const on = (stage) => (argument) => {
    const turn = ledger.turn();
    return stage(turn, turn.state.lastRun, argument).map(({ id }) => id);
  };
  const steps = {
    begin: on((turn, _run, fields) =>
      begin(
        turn,
        openingOf(note, { manager: managerOf(ledger.now, cards), ...opening, ...fields }),
      ),
    ),
    readback: on((turn, run, fields) =>
      readback(turn, run, { note, form: form(), latchHolds: true, code: CODE, ...fields }),
    ),
    approve: on((turn, run, code = CODE) => approve(turn, run, code)),
    clear: on((turn, run, fields) => clear(turn, run, openingOf(note, opening), form(fields))),
    unlatch: on((turn, run) => unlatch(turn, run, PACE)),
    confirm: on((turn, run, evidence) => confirm(turn, run, { note, ...evidence }).findings),
    abort: on((turn, run) => abort(turn, run) ?? []),
  };
  const form = (fields) => formOf(note, { noteId: opening.updates, ...fields });
  for (const name of ORDER.slice(0, ORDER.indexOf(last) + 1)) steps[name]();
  const card = (fields) => ({ id: 'new', title: note.title, postAt: START, ...fields });
  return {
    ...steps,
    ledger,
    card,
    editPage: (fields) => formOf(note, { noteId: 'new', ...fields }),
    manager: (listed, fields) => managerOf(ledger.now, listed, fields),
    stage: () => ledger.state().lastRun.stage,
    posts: () => postsOf(ledger.state()).map(({ at }) => at),
  };
}

describe('begin', () => {
  it('counts the posts in the note manager, once however often they are seen', () => {
    const cards = [1, 2, 3].map((age) => ({
      id: `${age}`,
      title: `别处${age}`,
      postAt: START - age * HOUR,
    }));
    const run = runUpTo('', { cards });
    assert.deepEqual([run.begin(), run.begin()], [['pace'], ['pace']]);
    assert.equal(run.posts().length, 3);
  });

  it('refuses the title of a note from the last day, and only warns of an older one', () => {
    const listed = (age) =>
      runUpTo('', { cards: [{ id: 'a', title: frozenNote().title, postAt: START - age }] });
    const [recent, older] = [listed(2 * HOUR), listed(2 * DAY)];
    assert.deepEqual([recent.begin(), older.begin()], [['same_title'], ['same_title']]);
    assert.deepEqual([recent.ledger.state().lastRun, older.stage()], [undefined, 'begun']);
  });

  it('knows one site account under another local name, by its nickname or its notes', () => {
    const cards = [{ id: 'a', title: '旧笔记', postAt: START - 2 * DAY }];
    const others = [runUpTo('begin', { cards }).ledger.state()];
    for (const manager of [managerOf(START), managerOf(START, cards, { account: '改了名' })]) {
      assert.deepEqual(runUpTo('').begin({ manager, others }), ['account_known_as_other']);
    }
  });

  it('follows a new nickname only when the notes prove it', () => {
    const cards = [{ id: 'a', title: '旧笔记', postAt: START - 2 * DAY }];
    const run = runUpTo('begin', { cards });
    run.abort();
    assert.deepEqual(run.begin({ id: '2', manager: run.manager([], { account: '别人' }) }), [
      'other_account',
    ]);
    assert.deepEqual(
      run.begin({ id: '2', manager: run.manager(cards, { account: '改了名' }) }),
      [],
    );
  });
});

describe('readback', () => {
  it('refuses an unproved latch, another account and the wrong kind of page', () => {
    const run = runUpTo('begin');
    const formWith = (fields) => ({ form: formOf(frozenNote(), fields) });
    assert.deepEqual(run.readback({ latchHolds: false }), ['latch']);
    assert.deepEqual(run.readback(formWith({ account: '别人' })), ['other_account']);
    assert.deepEqual(run.readback(formWith({ account: null })), ['account_unreadable']);
    assert.deepEqual(run.readback(formWith({ noteId: 'a' })), ['wrong_page']);
    assert.deepEqual(runUpTo('begin', { updates: 'a' }).readback(formWith({})), ['wrong_page']);
  });

  it('owes the note manager when the run began without it', () => {
    assert.deepEqual(runUpTo('begin', { manager: undefined }).readback(), ['notes_reading_owed']);
  });
});

describe('the approval code', () => {
  it('may come back in lower case, full-width or spaced, and is not stored', () => {
    const run = runUpTo('readback');
    assert.deepEqual(run.approve(' ａｃｄ efh。'), []);
    assert.ok(!run.ledger.text.includes(CODE));
  });

  it('is void after five wrong tries', () => {
    const run = runUpTo('readback');
    for (let tries = 1; tries < 5; tries++) assert.deepEqual(run.approve('WRONG'), ['wrong_code']);
    assert.deepEqual(
      [run.approve('WRONG'), run.approve()],
      [['approval_lapsed'], ['approval_lapsed']],
    );
  });

  it('lasts 30 minutes, and so does the approval', () => {
    for (const [last, next] of [
      ['readback', 'approve'],
      ['approve', 'clear'],
    ]) {
      const run = runUpTo(last);
      run.ledger.now += 30 * MINUTE + 1;
      assert.deepEqual(run[next](), ['approval_lapsed']);
    }
  });
});

describe('clear', () => {
  it('refuses every step out of order', () => {
    assert.deepEqual(runUpTo('begin').approve(), ['out_of_order']);
    assert.deepEqual(runUpTo('readback').clear(), ['out_of_order']);
    assert.deepEqual(runUpTo('approve').unlatch(), ['not_cleared']);
    assert.deepEqual(runUpTo('approve').confirm(), ['out_of_order']);
    assert.deepEqual(runUpTo('clear').readback(), ['out_of_order']);
  });

  it('never clears a dry run', () => {
    const run = runUpTo('readback', { dryRun: true });
    assert.deepEqual(
      [run.approve(), run.clear(), run.unlatch()],
      [['dry_run'], ['dry_run'], ['not_cleared']],
    );
  });

  it('looks again at the form, the pace and the pause', () => {
    const run = runUpTo('approve');
    run.ledger.record({ type: 'recorded', post_at: START }, { type: 'paused', reason: '' });
    assert.deepEqual(run.clear({ title: '改了' }), ['account_paused', 'pace', 'form_title']);
    assert.equal(run.stage(), 'approved');
  });

  it('refuses a schedule that has come too near', () => {
    const run = runUpTo('approve', { note: frozenNote(0, { schedule_at: START + 70 * MINUTE }) });
    run.ledger.now += 11 * MINUTE;
    assert.deepEqual(run.clear(), ['schedule_too_near']);
  });

  it('is good for one press, made soon', () => {
    const [once, late] = [runUpTo('unlatch'), runUpTo('clear')];
    assert.deepEqual([once.clear(), once.unlatch()], [['out_of_order'], ['not_cleared']]);
    late.ledger.now += 6 * MINUTE;
    assert.deepEqual(late.unlatch(), ['not_cleared']);
  });

  it('leaves an attempt that abort cannot erase', () => {
    const run = runUpTo('clear');
    run.abort();
    assert.deepEqual([run.stage(), run.posts()], ['unknown', [START]]);
    run.ledger.now += 2 * DAY;
    assert.deepEqual(run.begin({ id: 'again' }), ['duplicate_note']);
  });
});

describe('confirm', () => {
  it("needs the card and the edit page, whatever the site's answer", () => {
    const run = runUpTo('unlatch');
    assert.deepEqual(run.confirm({ answer: { verdict: 'accepted', noteId: 'new' } }), [
      'note_card',
    ]);
    const manager = run.manager([run.card()]);
    assert.deepEqual(run.confirm({ manager, editPage: run.editPage({ noteId: 'other' }) }), [
      'edit_page',
    ]);
    assert.equal(run.stage(), 'unknown');
    assert.deepEqual(run.confirm({ manager, editPage: run.editPage() }), []);
    assert.deepEqual([run.stage(), run.posts()], ['published', [START]]);
  });

  it('believes an empty manager only after half an hour, and then allows one more try', () => {
    const run = runUpTo('unlatch');
    run.ledger.now += 29 * MINUTE;
    assert.deepEqual(run.confirm({ manager: run.manager([]) }), ['note_card']);
    run.ledger.now += 2 * MINUTE;
    assert.deepEqual(run.confirm({ manager: run.manager([], { isUnfiltered: false }) }), [
      'notes_filtered',
    ]);
    assert.deepEqual(run.confirm({ manager: run.manager([], { isComplete: false }) }), [
      'note_card',
    ]);
    run.confirm({ manager: run.manager([]) });
    assert.equal(run.stage(), 'not_sent');
    assert.deepEqual(run.begin({ id: 'late', manager: run.manager([run.card()]) }), [
      'duplicate_note',
    ]);
  });

  it('never calls a note "not sent" that the site accepted', () => {
    const run = runUpTo('unlatch');
    run.confirm({ answer: { verdict: 'accepted' } });
    run.ledger.now += DAY;
    run.confirm({ manager: run.manager([]) });
    assert.equal(run.stage(), 'unknown');
  });

  it("does not take the creator's own new post for ours", () => {
    const run = runUpTo('unlatch');
    const manager = run.manager([run.card({ title: '随手拍' })]);
    const editPage = run.editPage({ title: '随手拍', paragraphs: ['完全是另一篇的内容'] });
    assert.deepEqual(run.confirm({ manager, editPage }), ['note_card']);
    assert.deepEqual([run.stage(), run.posts().length], ['unknown', 2]);
  });

  it('counts a scheduled note when it goes out, and notices one that went at once', () => {
    const note = frozenNote(0, { schedule_at: START + DAY });
    const [kept, early] = [runUpTo('unlatch', { note }), runUpTo('unlatch', { note })];
    assert.deepEqual(kept.posts(), [START, START + DAY]);
    const card = kept.card({ postAt: START + DAY, isScheduled: true, status: 'in_review' });
    kept.confirm({ manager: kept.manager([card]), editPage: kept.editPage() });
    assert.deepEqual([kept.stage(), kept.posts()], ['scheduled', [START + DAY]]);
    early.confirm({ manager: early.manager([early.card()]), editPage: early.editPage() });
    assert.deepEqual([early.stage(), early.posts()], ['mismatch', [START]]);
  });

  it('does not guess at a status that it does not know', () => {
    const run = runUpTo('unlatch');
    const manager = run.manager([run.card({ status: 'unclear', siteSays: '已下架' })]);
    assert.deepEqual(run.confirm({ manager, editPage: run.editPage() }), ['note_status']);
  });

  it('does not vouch for new pictures in an update whose answer was lost', () => {
    const run = runUpTo('unlatch', { updates: 'new' });
    const evidence = { manager: run.manager([run.card()]), editPage: run.editPage() };
    assert.deepEqual([run.confirm(evidence), run.posts()], [['site_answer'], []]);
  });
});
