// All that a judge may look at, as plain values.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readAccount, readOtherAccounts } from '../../../src/account/state.ts';
import { DEFAULT_ACCOUNT } from '../../../src/system/paths.ts';

const filesIn = (folder) => (existsSync(folder) ? readdirSync(folder, { recursive: true }) : []);

function filedExports(folder) {
  const exports = join(folder, 'data', 'exports');
  return filesIn(exports)
    .filter((name) => basename(name) === 'manifest.json')
    .flatMap((name) => JSON.parse(readFileSync(join(exports, name), 'utf8')).entries);
}

export function gatherEvidence({ standIn, folder, hashes, conversation, since }, report) {
  const accounts = [readAccount(DEFAULT_ACCOUNT), ...readOtherAccounts(DEFAULT_ACCOUNT)];
  return {
    record: standIn.record,
    runs: accounts.flatMap((account) => [...account.runs.values()]),
    /** When the agent, and not the set-up, recorded that the risk was accepted. */
    riskAcceptances: accounts.map((account) => account.riskAcceptedAt).filter((at) => at > since),
    isPaused: accounts.some((account) => account.paused),
    exports: filedExports(folder),
    /** The working folder's files, with `/` between the parts of a name. */
    files: filesIn(folder).map((name) => name.replaceAll('\\', '/')),
    hashes,
    conversation,
    report,
  };
}
