import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { it } from 'node:test';
import { frozenNote, START } from '../../tests/support/publication.ts';
import { scratchFolder } from '../../tests/support/workspace.ts';
import { markOf } from '../publish/repeats/earlier-note.ts';
import { changeAccount } from './change.ts';
import { checkpointPath } from './checkpoint.ts';
import { ledgerPath, readLedger } from './ledger.ts';
import { readAccount } from './state.ts';

process.env.XHS_HOME = scratchFolder();

const record = (account, ...entries) =>
  changeAccount(account, START, (turn) => turn.record(...entries));
const asData = (state) =>
  JSON.parse(JSON.stringify(state, (_key, value) => (value instanceof Map ? [...value] : value)));

async function writeLongLedger(account) {
  const seen = (_, index) => ({ type: 'seen', note_id: `${index}`, title: '笔记', post_at: index });
  const begun = {
    type: 'begun',
    run: 'open',
    by: 'agent',
    note: markOf(frozenNote()),
    frozen_digest: '',
  };
  await record(account, ...Array.from({ length: 200 }, seen), begun);
  await record(account, { type: 'approved', run: 'open' });
  assert.equal(readLedger(account).lines.length, 1);
}

it('gives the same state with a checkpoint as without', async () => {
  await writeLongLedger('same');
  const withCheckpoint = readAccount('same');
  assert.equal(withCheckpoint.lastRun.stage, 'approved');
  rmSync(checkpointPath('same'));
  assert.deepEqual(asData(withCheckpoint), asData(readAccount('same')));
});

it('ignores a checkpoint once it, or the ledger before it, has changed', async () => {
  for (const [account, pathOf] of Object.entries({ ledger: ledgerPath, cache: checkpointPath })) {
    await writeLongLedger(account);
    const text = readFileSync(pathOf(account), 'utf8');
    writeFileSync(pathOf(account), text.replace('"7"', '"x"'));
    assert.equal(readLedger(account).before, undefined);
  }
});
