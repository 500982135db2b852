// `npm run rehearse`: a stand-in to try the skill on. docs/rehearsal.md is its manual.
import { parseArgs } from 'node:util';
import { quoteForShell } from '../../src/system/shell.ts';
import { SCENARIOS } from '../scenarios/all.ts';
import { refuseUnknown } from '../stand-in/faults.ts';
import { table } from './controls.ts';
import { startRehearsal } from './rehearsal.ts';

const OPTIONS = {
  scenario: { type: 'string' },
  faults: { type: 'string' },
  notes: { type: 'string' },
  'logged-in': { type: 'boolean' },
  quick: { type: 'boolean' },
  skill: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
};

const HELP = `Usage: npm run rehearse -- [OPTIONS]

  --logged-in        start with a login that works
  --faults A,B       switch faults on (\`stand-in faults\` lists them)
  --notes N          how many notes the account has (3)
  --quick            leave out the site's lifelike delays
  --scenario NAME    set up one of the scenarios below, with its scripted creator
  --skill FOLDER     run an installed copy of the skill, not this checkout
  --json             print the paths and the request as one line of JSON

${table(Object.entries(SCENARIOS).map(([name, { about }]) => [name, about]))}`;

function planFrom(options) {
  if (options.scenario) refuseUnknown('scenario', [options.scenario], SCENARIOS);
  if (options.notes && !/^\d{1,4}$/.test(options.notes)) {
    throw new Error(`--notes takes a number from 0 to 9999, not ${options.notes}.`);
  }
  const scenario = SCENARIOS[options.scenario];
  return {
    scenario,
    faults: options.faults?.split(',') ?? scenario?.faults,
    notes: options.notes ? Number(options.notes) : scenario?.notes,
    loggedIn: options['logged-in'] ?? scenario?.loggedIn,
    isQuick: options.quick,
    skillFolder: options.skill,
  };
}

function welcome({ folder, settings, control, request }) {
  const run = quoteForShell(control);
  const trial = `
Give the agent this request. It talks to the creator with: creator "MESSAGE" [--attach FILE]

${request}

When it has finished: ${run} judge [--report FILE]`;
  const tryOut = `
Scan the login code: stand-in scan
Faults, the record and more: stand-in help`;

  return `The stand-in is running. 演练站点已启动，不会连接真实的小红书。

Working folder: ${folder}
Load the settings in a new terminal, and start your agent from there:
  sh:          . ${quoteForShell(settings.sh, 'sh')}
  PowerShell:  . ${quoteForShell(settings.powershell, 'powershell')}
${request ? trial : tryOut}

Ctrl+C, or ${run} stop, ends it and deletes its files.`;
}

// A rehearsal cleans up as the process exits, which a bare signal would skip.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(0));

try {
  const { values: options } = parseArgs({ options: OPTIONS });
  if (options.help) {
    console.log(HELP);
  } else {
    const rehearsal = await startRehearsal(planFrom(options));
    console.log(options.json ? JSON.stringify(rehearsal) : welcome(rehearsal));
  }
} catch (error) {
  console.error(`${error.message}\nSee: npm run rehearse -- --help`);
  process.exit(1);
}
