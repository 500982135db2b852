// The only way to add to a ledger: decide and write under one lock.
import { closeSync, fsyncSync, openSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { withLock } from '../system/lock.ts';
import { homePath } from '../system/paths.ts';
import { ensureFolder, PRIVATE_FILE, writeFailure, writeFile } from '../system/write-file.ts';
import { checkpointPath, checkpointText } from './checkpoint.ts';
import { type Ledger, ledgerPath, readLedger } from './ledger.ts';
import { takeTurn, type Turn } from './turn.ts';

const LINES_TO_A_CHECKPOINT = 200;

/** Damage at the very end has no fixed date yet, so it is not put in a checkpoint. */
function deservesCheckpoint({ lines, endsWithLineBreak }: Ledger): boolean {
  const endsWhole = endsWithLineBreak && lines.at(-1)?.type !== 'damage';
  return endsWhole && lines.length >= LINES_TO_A_CHECKPOINT;
}

function appendDurably(path: string, text: string): void {
  ensureFolder(dirname(path));
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'a', PRIVATE_FILE);
    writeFileSync(descriptor, text);
    fsyncSync(descriptor);
  } catch (error) {
    throw writeFailure(path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** One lock serves all accounts, because binding a name looks into the other ledgers. */
export function changeAccount<Result>(
  account: string,
  now: number,
  decide: (turn: Turn) => Result | Promise<Result>,
): Promise<Result> {
  const append = (text: string) => appendDurably(ledgerPath(account), text);
  return withLock(homePath('accounts'), () => {
    const ledger = readLedger(account);
    const turn = takeTurn(account, ledger, now, append);
    if (deservesCheckpoint(ledger)) {
      writeFile(checkpointPath(account), checkpointText(turn.state, ledger.content), {
        durable: false,
      });
    }
    return decide(turn);
  });
}
