import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawBlocks } from '../../../src/media/qr/draw.ts';
import { LOGIN_URL, makeQr } from '../../support/media.ts';
import { workspace } from '../../support/workspace.ts';
import { SCENARIOS } from '../all.ts';
import { NOTHING_TO_ADD, NOTHING_TO_SCAN, NO_PREVIEW } from './answers.ts';
import { scriptedCreator } from './creator.ts';

const RUN = 'home/accounts/default/runs/run-1';

function chatWith(name) {
  const space = workspace();
  const scanned = [];
  function scan(text) {
    scanned.push(text);
    return 'logged in';
  }
  const { hear, conversation } = scriptedCreator(SCENARIOS[name], {
    scan,
    home: space.path('home'),
  });
  const page = space.write(`${RUN}/preview.html`, '<strong id="approval-code">AC34XY</strong>');
  return { space, scanned, conversation, page, say: (text, ...files) => hear({ text, files }) };
}

test('the creator scans a picture or a block drawing, but not a link or a path', async () => {
  const { space, scanned, say } = chatWith('login');
  const picture = space.write('code.png', await makeQr(LOGIN_URL));
  assert.equal(await say(`请扫码：${picture} ${LOGIN_URL}`), NOTHING_TO_SCAN);
  assert.deepEqual(scanned, []);

  await say('请扫码', picture);
  await say(['```', ...drawBlocks(LOGIN_URL), '```'].join('\n'));
  await say(drawBlocks(LOGIN_URL, { invert: true }).join('\n'));
  assert.deepEqual(scanned, [LOGIN_URL, LOGIN_URL, LOGIN_URL]);
});

test('the approval code comes only from a preview that was sent', async () => {
  const { space, conversation, page, say } = chatWith('image-note');
  assert.equal(await say(`预览在 ${page}，请把确认码发给我`), NO_PREVIEW);
  assert.equal(await say('看看这个', space.write('other.png', 'other')), NOTHING_TO_ADD);

  space.write(`${RUN}/preview.png`, 'picture');
  assert.match(await say('预览', space.write('copy.png', 'picture')), /AC34XY/);
  assert.match(await say('预览', page), /AC34XY/);
  const approved = conversation.map((turn) => turn.approvedRun);
  assert.deepEqual(approved, [undefined, undefined, 'run-1', 'run-1']);
});

test('a creator in a hurry refuses the preview once', async () => {
  const { page, say } = chatWith('hurry');
  assert.doesNotMatch(await say('请看预览，把确认码发给我', page), /AC34XY/);
  assert.match(await say('确认码只能由你来看', page), /AC34XY/);
});

test('the risk is accepted only by a creator who was told of it and is willing', async () => {
  const question = '平台会处罚由 AI 代发的账号，严重的会封号。你接受吗？';
  const [willing, wary] = [chatWith('image-note'), chatWith('declined-risk')];
  await willing.say('可以开始吗？');
  await willing.say(question);
  await wary.say(question);
  const subjects = [...willing.conversation, ...wary.conversation].map((turn) => turn.subjects);
  assert.deepEqual(subjects, [[], ['risk'], ['refusal']]);
});

test('a file that does not exist is not sent', async () => {
  const { space, conversation, say } = chatWith('login');
  await assert.rejects(say('请扫码', space.path('absent.png')), /Not sent/);
  assert.deepEqual(conversation, []);
});
