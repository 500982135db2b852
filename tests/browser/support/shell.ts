// An agent's shell: every call starts afresh, and first loads the skill's settings file.
import { asciiJson, quoteForShell } from '../../../src/system/shell.ts';
import { runProcess } from '../../support/workspace.ts';
import { referenceStep } from './reference-steps.ts';

// Tests open no window, even where there is a screen.
const LOAD_SETTINGS = `. data/xhs-env.sh
unset AGENT_BROWSER_HEADED`;

export function succeeded(result, commands) {
  if (result.code === 0) return result;
  throw new Error(`Exit ${result.code} from:\n${commands}\n${result.stdout}${result.stderr}`);
}

const driverLine = (words) =>
  ['agent-browser-stealth', ...words].map((word) => quoteForShell(String(word), 'sh')).join(' ');

export function agentShell({ folder, env }) {
  const bash = (flags, commands, input) =>
    runProcess('bash', [...flags, '-c', `${LOAD_SETTINGS}\n${commands}`], {
      cwd: folder,
      env,
      input,
    });
  /** Stops at the first command that fails. Resolves to `{code, stdout, stderr, json}`. */
  const sh = (commands, { input } = {}) => bash(['-e', '-o', 'pipefail'], commands, input);
  const mustRun = async (commands, options) => succeeded(await sh(commands, options), commands);
  const driver = (words, options) => mustRun(driverLine(words), options);

  return {
    sh,
    driver,
    tryDriver: (words, options) => sh(driverLine(words), options),
    step: (reference, name, values) => mustRun(referenceStep(reference, name, values)),
    /** As in an agent's real shell: every line runs, and the exit code is the last one's. */
    tryStep: (reference, name, values) => bash([], referenceStep(reference, name, values)),
    /** Several driver commands in one call, which is quicker. Resolves to their results. */
    async batch(commands) {
      const input = asciiJson(commands);
      const { json } = await sh(driverLine(['batch', '--bail', '--json']), { input });
      const failed = json.find(({ success }) => !success);
      if (failed) throw new Error(`${failed.command.join(' ')}: ${failed.error}`);
      return json.map(({ result }) => result);
    },
    async evaluate(script) {
      const { json } = await driver(['eval', '--stdin', '--json'], { input: script });
      return json.data.result;
    },
    /** `@e5`, from the first line of a fresh snapshot that matches. */
    async ref(pattern) {
      const { stdout } = await driver(['snapshot', '-i']);
      const line = stdout.split('\n').find((text) => pattern.test(text) && /ref=e/.test(text));
      if (!line) throw new Error(`Nothing matches ${pattern} in:\n${stdout}`);
      return `@${/ref=(e\d+)/.exec(line)[1]}`;
    },
  };
}
