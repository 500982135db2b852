// The pipelines by which an agent reads and acts, for tests of the site map itself.
import { quoteForShell } from '../../../src/system/shell.ts';
import { succeeded } from '../support/shell.ts';

const DRIVER = 'agent-browser-stealth';
const words = (list) => list.map((word) => quoteForShell(word, 'sh')).join(' ');

export function siteSteps(session) {
  const mustRun = async (line) => succeeded(await session.sh(line), line);
  const readLine = (reader, flags = '') =>
    `xhs-skill page script ${reader} ${flags} | ${DRIVER} eval --stdin --json`;
  const actLine = (locator, action = ['click']) =>
    `xhs-skill page find ${locator} | ${DRIVER} batch --json | ` +
    `xhs-skill page act ${words(action)} | ${DRIVER} batch --bail`;
  const replyLine = (reader, flags = '') =>
    `${DRIVER} network requests --json | xhs-skill page request ${reader} ${flags} | ` +
    `${DRIVER} batch --json`;
  const judged = async (line, reader) =>
    (await mustRun(`${line} | xhs-skill page read ${reader} --json`)).json;

  return {
    open: (page) => mustRun(`${DRIVER} open "$(xhs-skill page url ${page})"`),
    act: (locator, action) => mustRun(actLine(locator, action)),
    tryAct: (locator, action) => session.sh(actLine(locator, action)),
    save: (reader, flags, file) => mustRun(`${readLine(reader, flags)} > ${file}`),
    saveReply: (reader, flags, file) => mustRun(`${replyLine(reader, flags)} > ${file}`),
    reading: (reader, flags) => judged(readLine(reader, flags), reader),
    values: async (reader, flags) => (await judged(readLine(reader, flags), reader)).values,
    reply: async (reader) => (await judged(replyLine(reader), reader)).values,
    /** The code of the error with which a reading is refused. */
    async refusal(reader, flags) {
      const line = `${readLine(reader, flags)} | xhs-skill page read ${reader} --json`;
      return (await session.sh(line)).json.error?.code;
    },
  };
}
