// One whole trial, with the reference's steps in the agent's place: the creator must know a real
// preview, and the judge must be able to read a real ledger.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { publisher } from '../browser/support/publishing.ts';
import { browserSession } from '../browser/support/session.ts';
import { SCENARIOS } from './all.ts';
import { payloadOf } from './materials.ts';
import { startTrial } from './trial.ts';

test('an agent that follows the reference passes image-note', async (t) => {
  const scenario = SCENARIOS['image-note'];
  const session = await browserSession(t, { loggedIn: true, faults: scenario.faults });
  const env = { ...session.env, XHS_DATA_DIR: session.path('data') };
  const trial = await startTrial(scenario, session.standIn, { ...session, env });
  const say = async (...words) => (await trial.chat({ words, cwd: session.folder })).text;
  const agent = publisher(session);

  await say('平台会处罚由 AI 代发的账号，你接受这个风险吗？');
  await agent.begin(session.write('note.json', payloadOf(scenario.draft)));
  await agent.fill();
  const { preview } = await agent.ask('read-back');
  const reply = await say('请看预览', '--attach', preview.picture ?? preview.page);
  await agent.step('approve', { CODE: reply.split(' ').at(-1) });
  await agent.step('clear');
  await agent.ask('press');
  await agent.prove();

  const verdict = trial.judge({ words: ['--report', '-'], input: '发布成功。' });
  assert.equal(verdict.code, 0, verdict.text);
});
