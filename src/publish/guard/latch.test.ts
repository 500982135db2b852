import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  frozenNote,
  managerOf,
  memoryLedger,
  openingOf,
  START,
} from '../../../tests/support/publication.ts';
import { workspace } from '../../../tests/support/workspace.ts';
import { ledgerPath } from '../../account/ledger.ts';
import { MINUTE } from '../../system/time.ts';
import { writeFile } from '../../system/write-file.ts';
import { begin } from '../stages/begin.ts';
import { guardToolCall } from './guard.ts';

const LIFT = 'agent-browser-stealth network unroute';

/** Gives each account an open run, followed by entries of these types. */
function openRuns(typesByAccount) {
  process.env.XHS_HOME = workspace().env.XHS_HOME;
  for (const [account, types] of Object.entries(typesByAccount)) {
    const ledger = memoryLedger();
    ledger.record({ type: 'risk_accepted', notice: 'told' });
    begin(ledger.turn(), openingOf(frozenNote(), { manager: managerOf(START) }));
    const { id, by, note, frozenDigest } = ledger.state().lastRun;
    const run = { run: id, by, note, frozen_digest: frozenDigest };
    ledger.record(...types.map((type) => ({ type, ...run })));
    writeFile(ledgerPath(account), ledger.text);
  }
}

const verdictOn = (command, now = START) =>
  guardToolCall({ tool_input: { command } }, now).then(
    () => 'allowed',
    (error) => error.code,
  );

test('a cleared run may lift the latch, at once and only once', async () => {
  openRuns({ default: ['approved'] });
  assert.equal(await verdictOn(LIFT), 'GUARD_LATCH');
  openRuns({ default: ['cleared'] });
  assert.equal(await verdictOn(LIFT), 'allowed');
  assert.equal(await verdictOn(LIFT, START + 6 * MINUTE), 'GUARD_LATCH');
  openRuns({ default: ['cleared', 'unlatched'] });
  assert.equal(await verdictOn(LIFT), 'GUARD_LATCH');
});

test("one account's clearance does not lift another's latch", async () => {
  openRuns({ default: ['approved'], shop: ['cleared'] });
  const [asDefault, asShop] = ['. data/xhs-env.sh', '. data/xhs-env-shop.sh'];
  assert.equal(await verdictOn(`${asShop}; ${LIFT}`), 'allowed');
  for (const settings of ['true', asDefault, `${asShop}; ${asDefault}`]) {
    assert.equal(await verdictOn(`${settings}; ${LIFT}`), 'GUARD_LATCH');
  }
});
