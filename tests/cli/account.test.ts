import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { describe, it } from 'node:test';
import { beijingIso, DAY, HOUR, MINUTE } from '../../src/system/time.ts';
import { workspace } from '../support/workspace.ts';

const ago = (span) => beijingIso(Date.now() - span);
const account = async (space, ...words) => (await space.cli(['account', ...words, '--json'])).json;

describe('account', () => {
  it('counts posts recorded at the same moment, and gives the next allowed time', async () => {
    const space = workspace();
    const times = [ago(5 * HOUR), ago(3 * HOUR), ago(HOUR), ago(2 * DAY)];
    await Promise.all(times.map((time) => account(space, 'record', '--at', time)));
    const status = await account(space, 'status');
    assert.deepEqual([status.ok, status.posts_last_24h, status.may_post_now], [true, 3, false]);
    assert.equal(Date.parse(status.next_allowed_at), Date.parse(times[0]) + DAY);
    const { total, posts } = await account(space, 'history', '--limit', '1');
    assert.deepEqual([total, posts.map(({ at }) => at)], [4, [times[2]]]);
    assert.equal((await account(space, 'status', '--account', 'other')).posts_last_24h, 0);
    if (process.platform === 'win32') return;
    assert.equal(statSync(space.path('home/accounts/default/ledger.jsonl')).mode & 0o777, 0o600);
  });

  it('refuses a ledger saved as UTF-16, rather than forget what it holds', async () => {
    const space = workspace();
    const ledger = 'home/accounts/default/ledger.jsonl';
    await account(space, 'pause');
    space.write(ledger, Buffer.from(`\uFEFF${space.read(ledger)}`, 'utf16le'));
    assert.equal((await account(space, 'status')).error.code, 'LEDGER_NOT_UTF8');
  });

  it('takes a time in the future only for a scheduled note', async () => {
    const space = workspace();
    const record = ['record', '--at', ago(-DAY)];
    assert.equal((await account(space, ...record)).error.code, 'POST_TIME_IMPOSSIBLE');
    const status = await account(space, ...record, '--scheduled');
    assert.deepEqual([status.posts_last_24h, status.posts_scheduled], [0, 1]);
  });

  it('ends a pause with resume, but no rest is cut short', async () => {
    const space = workspace();
    await account(space, 'rest', '--days', '5');
    await account(space, 'rest', '--days', '1');
    assert.equal((await account(space, 'pause')).next_allowed_at, null);
    const status = await account(space, 'resume');
    assert.equal(status.paused, false);
    assert.ok(Date.parse(status.next_allowed_at) > Date.now() + 4 * DAY);
  });

  it('lets a policy tighten the pace, and refuses one that loosens it', async () => {
    const space = workspace();
    space.write('home/config/pace_policy.json', { min_gap_minutes: 120 });
    const time = ago(HOUR);
    const status = await account(space, 'record', '--at', time);
    assert.equal(Date.parse(status.next_allowed_at), Date.parse(time) + 120 * MINUTE);
    space.write('home/config/pace_policy.json', { max_posts_per_24h: 4 });
    assert.match((await account(space, 'status')).error.message, /max_posts_per_24h must be <= 3/);
  });
});
