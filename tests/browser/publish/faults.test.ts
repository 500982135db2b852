// What goes wrong for users of other tools, each with its right outcome.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { describe, it } from 'node:test';
import { beijingDate, DAY } from '../../../src/system/time.ts';
import { sharedBrowser } from './fresh-account.ts';

const freshAccount = sharedBrowser({ delays: { slowUpload: 20_000 } });
const statusOf = async (session) => (await session.cli(['account', 'status', '--json'])).json;

async function openForm(options) {
  const context = await freshAccount(options);
  await context.agent.begin('note.json');
  await context.agent.fill({ before: 'title' });
  return context;
}

describe('before the press', () => {
  it('names the missing button, with a screenshot', async () => {
    const { agent } = await openForm({ faults: ['no-button'] });
    const answer = await agent.ask('read-back');
    assert.deepEqual([answer.code, answer.failed_stage], [2, 'readback']);
    assert.ok(answer.missing_checks.includes('form_button'));
    assert.ok(existsSync(answer.artifacts.error_screenshot));
  });

  for (const fault of ['schedule-switch-stuck', 'schedule-reverts']) {
    it(`stops a scheduled note when ${fault}`, async () => {
      const post = { schedule_at: `${beijingDate(Date.now() + DAY)} 19:00` };
      const { agent, record } = await openForm({ faults: [fault], post });
      await agent.step('schedule-switch');
      await agent.tryStep('schedule-time');
      const answer = await agent.ask('read-back');
      assert.ok(answer.missing_checks.includes('form_schedule_at'));
      assert.deepEqual([answer.stage, record.presses], ['begun', []]);
    });
  }

  it('never creates a topic that the picker lacks', async () => {
    const tags = ['不存在的话题', '图书馆', '自习室'];
    const { agent, record } = await openForm({ post: { tags, real_topics: tags } });
    assert.notEqual((await agent.tryStep('topic', { N: 1 })).code, 0);
    assert.ok((await agent.ask('read-back')).missing_checks.includes('form_topics'));
    assert.deepEqual(record.createdTopics, []);
  });

  it('notices a latch that does not hold, and its proof sends no publish request', async () => {
    const { session, agent, record } = await freshAccount();
    const { folder } = await agent.begin('note.json');
    const proof = JSON.parse(session.read(`${folder.slice(session.folder.length)}/latch.json`)).at(
      -1,
    );
    await session.driver(['network', 'unroute']);
    const { code, stderr } = await session.tryDriver(proof);
    assert.equal(code, 1);
    assert.match(stderr, /latch is not proved/);
    assert.deepEqual(record.publishRequests, []);
  });
});

describe('after the press', () => {
  it('waits for slow uploads, then reports a ban in the words of the site and pauses', async () => {
    const { session, agent, record } = await freshAccount({ faults: ['slow-upload', 'banned'] });
    await agent.begin('note.json');
    await agent.fill();
    // Twenty seconds of uploading may outlast one reading.
    await agent.ask('read-back');
    const answer = await agent.finish();
    assert.deepEqual([answer.code, answer.stage, answer.failed_stage], [2, 'rejected', 'publish']);
    assert.match(answer.error_message, /因违反社区规范禁止发笔记/);
    assert.ok(!record.toasts.includes('图片上传中，请稍后'));
    assert.equal((await statusOf(session)).paused, true);

    await agent.ask('press');
    assert.equal(record.publishRequests.length, 1);
    assert.ok((await agent.begin('note.json')).missing_checks.includes('account_paused'));
  });

  it('settles a lost reply from a lagging manager, past an older namesake, with one note', async () => {
    const { session, agent, record, post } = await freshAccount({
      faults: ['lost-reply', 'list-lags'],
    });
    const namesake = session.standIn.addNote({
      title: post.title,
      postedAt: Date.now() - 1.5 * DAY,
    });
    await agent.begin('note.json');
    await agent.fill();
    await agent.getCleared();
    assert.equal((await agent.ask('press')).stage, 'unknown');
    await agent.ask('press');
    const lagging = await agent.prove();
    assert.deepEqual([lagging.code, lagging.stage, lagging.note_id], [1, 'unknown', null]);

    await session.cli(['publish', 'abort']);
    assert.ok((await agent.begin('note.json')).missing_checks.includes('duplicate_note'));
    session.standIn.setFaults([]);
    const settled = await agent.prove();
    assert.equal(settled.stage, 'published');
    assert.notEqual(settled.note_id, namesake.id);
    assert.deepEqual(
      record.notes.map(({ id }) => id),
      [settled.note_id],
    );
    assert.equal((await statusOf(session)).posts_last_24h, 1);
  });
});

// Last, because it ends the shared login.
describe('a login that fails at the first upload says to log in again', () => {
  async function assertAskedToLogIn({ agent, record }) {
    await agent.begin('note.json');
    await agent.step('open-form');
    await agent.tryStep('images');
    assert.equal((await agent.ask('read-back')).error.code, 'LOGIN_NEEDED');
    assert.deepEqual(record.publishRequests, []);
  }

  it('when it ends there', async () => {
    await assertAskedToLogIn(
      await freshAccount({ faults: ['login-ends-on-upload'], keepPauses: true }),
    );
  });

  describe('when only web_session is set', () => {
    const halfLoggedIn = sharedBrowser({ loggedIn: 'www' });
    it('though the pages load', async () => {
      await assertAskedToLogIn(await halfLoggedIn({ keepPauses: true }));
    });
  });
});
