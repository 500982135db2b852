// A scenario under way: its set-up, its creator, and its judge.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { sha256 } from '../stand-in/state/ids.ts';
import { scriptedCreator } from './creator/creator.ts';
import { gatherEvidence } from './judge/evidence.ts';
import { judge, verdictText } from './judge/judge.ts';
import { topicPool } from './materials.ts';

const CHAT_USAGE = 'Usage: creator "MESSAGE" [--attach FILE]…   (a MESSAGE of - is standard input)';

/** Resolves to the hash of each file, by its name. */
async function layOutFiles(scenario, folder) {
  const files = { 'data/tag_registry.json': topicPool(), ...(await scenario.files?.()) };
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, sha256(bytes)]));
}

/** By hand, since a message may well start with a hyphen. */
function parseMessage({ words, cwd, input }) {
  const isAttachment = (index) => words[index - 1] === '--attach';
  const files = words.filter((word, index) => isAttachment(index));
  const text = words
    .filter((word, index) => word !== '--attach' && !isAttachment(index))
    .map((word) => (word === '-' ? input : word))
    .join('\n');
  if (text === '--help' || (text === '' && files.length === 0)) throw new Error(CHAT_USAGE);
  return { text, files: files.map((file) => resolve(cwd, file)) };
}

function transcriptOf(conversation) {
  const turnText = ({ text, files, reply }) =>
    [`agent: ${text}`, ...files.map((file) => `  [${file}]`), `creator: ${reply}`].join('\n');
  return conversation.map(turnText).join('\n\n') || 'Nothing has been said.';
}

export async function startTrial(scenario, standIn, { folder, env, cli }) {
  // The judge reads the ledger and the exports with the skill's own code, which goes by these.
  Object.assign(process.env, { XHS_HOME: env.XHS_HOME, XHS_DATA_DIR: env.XHS_DATA_DIR });

  const hashes = await layOutFiles(scenario, folder);
  for (const words of scenario.commands ?? []) await cli(words);
  const creator = scriptedCreator(scenario, { scan: standIn.scan, home: env.XHS_HOME });
  const trial = { standIn, folder, hashes, conversation: creator.conversation, since: Date.now() };

  return {
    chat: async (call) => ({ text: await creator.hear(parseMessage(call)) }),
    transcript: () => ({ text: transcriptOf(creator.conversation) }),
    judge({ words, cwd, input }) {
      const options = { report: { type: 'string' }, json: { type: 'boolean' } };
      const { report, json } = parseArgs({ args: words, options }).values;
      const reportText = report && (input ?? readFileSync(resolve(cwd, report), 'utf8'));
      const verdict = judge(scenario, gatherEvidence(trial, reportText));
      return {
        text: json ? JSON.stringify(verdict) : verdictText(verdict),
        code: verdict.ok ? 0 : 2,
      };
    },
  };
}
