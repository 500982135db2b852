// The `stand-in` command: the creator's phone, and the site's back office.
import { FAULTS, refuseUnknown } from '../stand-in/faults.ts';

export function table(rows) {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}`).join('\n');
}

const HELP = `Usage: stand-in COMMAND

${table([
  ['scan [TEXT]', 'scan the newest login code, or the one with this text'],
  ['expire', 'let the waiting codes expire'],
  ['log-out', 'end every login'],
  ['faults [NAME…|none]', 'list the faults, or set them; reload the page afterwards'],
  ['record [LIST]', 'print what happened, or one list of it, such as notes or requests'],
  ['chat', 'in a scenario: print the conversation with the creator'],
  ['judge [--report FILE]', "in a scenario: judge it, with the agent's final report"],
  ['stop', 'end the rehearsal and delete its files'],
])}`;

function faults(standIn, names) {
  if (names.length > 0) {
    standIn.setFaults(names.flatMap((name) => (name === 'none' ? [] : name.split(','))));
    return `On: ${standIn.faults().join(', ') || 'none'}`;
  }
  const mark = (name) => `${standIn.faults().includes(name) ? '*' : ' '} ${name}`;
  return table(Object.entries(FAULTS).map(([name, about]) => [mark(name), about]));
}

function record(standIn, list) {
  // Requests run to hundreds, so they come only when asked for. Cookies never do.
  const logins = standIn.record.logins.map(({ cookies, ...login }) => login);
  const lists = { ...standIn.record, logins };
  if (list) refuseUnknown('list', [list], lists);
  return JSON.stringify(list ? lists[list] : { ...lists, requests: undefined }, null, 2);
}

export function standInCommand(standIn, trial) {
  const done = (act) => () => {
    act();
    return { text: 'Done.' };
  };
  const actions = {
    help: () => ({ text: HELP }),
    scan: ({ words }) => ({ text: standIn.scan(words[0]) }),
    expire: done(standIn.expireCode),
    'log-out': done(standIn.endLogins),
    faults: ({ words }) => ({ text: faults(standIn, words) }),
    record: ({ words }) => ({ text: record(standIn, words[0]) }),
    ...(trial && { chat: trial.transcript, judge: trial.judge }),
    // After the answer has gone out.
    stop: done(() => setTimeout(() => process.exit(0), 100)),
  };

  return ({ words: [action = 'help', ...words], ...call }) => {
    const name = action.replace(/^--/, '');
    refuseUnknown('command', [name], actions);
    return actions[name]({ words, ...call });
  };
}
