import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { memoryLedger, PACE, START } from '../../tests/support/publication.ts';
import { DAY, HOUR, MINUTE } from '../system/time.ts';
import { postsOf } from './posts.ts';
import { standingOf } from './standing.ts';

const nextAllowed = (ledger) => standingOf(ledger.state(), PACE, ledger.now).nextAllowedAt;
const times = (ledger) => postsOf(ledger.state()).map(({ at }) => at);

describe('a torn last line', () => {
  it('loses nothing else and never loosens the pace, wherever it is cut', () => {
    const whole = memoryLedger();
    whole.record(
      { type: 'risk_accepted', notice: '2026-03-10' },
      { type: 'recorded', post_at: START - 2 * HOUR },
      { type: 'recorded', post_at: START - HOUR },
    );
    const intact = whole.text.length;
    whole.record({ type: 'recorded', post_at: START - MINUTE, title: '第三篇' });

    for (let end = intact + 1; end < whole.text.length; end++) {
      const torn = Object.assign(memoryLedger(), {
        text: whole.text.slice(0, end),
        writtenAt: START,
      });
      assert.ok(nextAllowed(torn) >= nextAllowed(whole), `cut at ${end}`);
      torn.record({ type: 'paused', reason: 'after the tear' });
      assert.equal(torn.state().paused.reason, 'after the tear');
      assert.equal(torn.state().riskAcceptedAt, START);
      assert.equal(times(torn).length, 3);
    }
  });

  it('keeps its own date when the next entry comes weeks later', () => {
    const ledger = Object.assign(memoryLedger(), { text: '{"v":1,"ty', writtenAt: START });
    ledger.now += 20 * DAY;
    ledger.record({ type: 'resumed' });
    assert.deepEqual(times(ledger), [START]);
  });

  it('still holds a pause, a rest or a scheduled post that can be made out', () => {
    const torn = (entry) => {
      const ledger = memoryLedger();
      ledger.record(entry);
      return Object.assign(ledger, { text: ledger.text.slice(0, -12) });
    };
    assert.equal(nextAllowed(torn({ type: 'paused', reason: '限流' })), undefined);
    assert.equal(nextAllowed(torn({ type: 'rest', until: START + 20 * DAY })), START + 20 * DAY);
    assert.deepEqual(times(torn({ type: 'recorded', post_at: START + DAY })), [START + DAY]);
  });
});

describe('reading a ledger', () => {
  it('counts a line that is no entry as a post, dated by the entry after it', () => {
    for (const line of [
      'null',
      '\0\0\0',
      '{"v":1,"type":"recorded","at":"x"}',
      '{"v":1,"type":"new","at":1}',
    ]) {
      const text = `${line}\r\n\r\n{"v":1,"type":"resumed","at":${START}}\r\n`;
      assert.deepEqual(times(Object.assign(memoryLedger(), { text })), [START], line);
    }
  });

  it('refuses a newer version', () => {
    const ledger = Object.assign(memoryLedger(), { text: '{"v":2,"type":"resumed","at":1}\n' });
    assert.throws(ledger.state, { code: 'FORMAT_TOO_NEW' });
  });
});

describe('posts made elsewhere', () => {
  const seen = (id, at) => ({ type: 'seen', note_id: id, title: id, post_at: at });
  const recorded = (at) => ({ type: 'recorded', post_at: at });

  it('counts a post once when it is both reported and seen, in either order', () => {
    const entries = [recorded(START - HOUR), seen('a', START - HOUR - 4 * MINUTE)];
    for (const inOrder of [entries, entries.toReversed()]) {
      const ledger = memoryLedger();
      ledger.record(...inOrder);
      assert.deepEqual(times(ledger), [START - HOUR]);
    }
  });

  it('lets one card stand for one report only', () => {
    const ledger = memoryLedger();
    ledger.record(seen('a', START - HOUR), recorded(START - HOUR), recorded(START - HOUR + MINUTE));
    assert.equal(times(ledger).length, 2);
  });

  it('does not take a post made after a card was seen for that card', () => {
    const ledger = memoryLedger();
    ledger.record(seen('a', START));
    ledger.now += 5 * MINUTE;
    ledger.record(recorded(ledger.now));
    assert.equal(times(ledger).length, 2);
  });
});
