// Each redesign works by a fallback, or is diagnosed and mended as references/repair.md says.
// The overrides are written from the diagnosis alone, and the stand-in's record is the judge.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { NOTE_TAGS, personalPayload, writeNote } from '../../support/notes.ts';
import { publisher } from '../support/publishing.ts';
import { referenceStep } from '../support/reference-steps.ts';
import { browserSession } from '../support/session.ts';
import { until } from '../support/until.ts';

const PAYLOAD = personalPayload();

async function redesigned(t, ...faults) {
  const session = await browserSession(t, { loggedIn: true, faults });
  await writeNote(session, PAYLOAD);
  const answerTo = async (name, values, flags = '') => {
    const commands = `${referenceStep('repair', name, values).trimEnd()} ${flags}`;
    return (await session.sh(`set +e\n${commands}`)).json;
  };
  return {
    session,
    agent: publisher(session),
    answerTo,
    propose: (override) => session.write('data/override.json', { version: 1, ...override }),
    trial: (kind, values, TRIAL = 'trial') =>
      session.step('repair', `try-${kind}`, { ...values, TRIAL }),
    repair(...trials) {
      return answerTo('repair', {
        READINGS: trials.map((name) => `data/readings/${name}.json`).join(' '),
      });
    },
  };
}

function assertPublishedAsWritten(answer, { record }) {
  assert.equal(answer.stage, 'published', JSON.stringify(answer));
  assert.equal(record.notes.length, 1);
  const [{ id, title, paragraphs, topics, media }] = record.notes;
  assert.ok(answer.result_url.endsWith(id));
  assert.equal(title, PAYLOAD.post.title);
  assert.equal(paragraphs.join('\n').trim(), PAYLOAD.post.body);
  assert.deepEqual(topics, NOTE_TAGS);
  assert.equal(media.length, PAYLOAD.post.media.length);
  assert.deepEqual([record.decoyClicks, record.createdTopics], [[], []]);
}

function onlyFailure({ code, failures }, entry) {
  assert.deepEqual([code, failures.map((failure) => failure.entry)], ['page_changed', [entry]]);
  return failures[0];
}

for (const fault of ['new-button-text', 'moved-fields']) {
  test(`${fault}: publishes by fallbacks`, async (t) => {
    const { session, agent } = await redesigned(t, fault);
    assertPublishedAsWritten(await agent.publish('note.json'), session);
  });
}

test('renamed-classes: the cards are mended, and the form holds by fallbacks', async (t) => {
  const { session, agent, answerTo, propose, trial, repair } = await redesigned(
    t,
    'renamed-classes',
  );
  assert.equal((await agent.begin('note.json')).error.code, 'PAGE_CHANGED');
  const diagnosis = await answerTo('diagnose-page', { READER: 'notes' });
  const [{ css }] = onlyFailure(diagnosis, 'notes.cards.title').candidates;
  for (const personal of [session.standIn.account.userName, session.standIn.notes()[0].title]) {
    assert.ok(!JSON.stringify(diagnosis).includes(personal));
  }

  propose({ fields: { 'notes.cards.title': [{ css }] } });
  await trial('field', { READER: 'notes' });
  assert.deepEqual((await repair('trial')).still_failing, []);
  assertPublishedAsWritten(await agent.publish('note.json'), session);

  await session.step('repair', 'undo', { ID: '1' });
  const check = await session.tryStep('repair', 'check-page', { PAGE: 'notes', READER: 'notes' });
  assert.equal(check.code, 2);
  assert.match(check.stdout, /only by a fallback: .*notes\.cards\b.*\n.*fail: notes\.cards\.title/);
});

test('changed-list-reply: the ids on the cards and the list in the reply are mended', async (t) => {
  const { session, agent, answerTo, propose, trial, repair } = await redesigned(
    t,
    'changed-list-reply',
  );
  assert.equal((await agent.begin('note.json')).error.code, 'PAGE_CHANGED');
  const diagnosis = await answerTo('diagnose-page', { READER: 'notes' });
  const [attribute] = onlyFailure(diagnosis, 'notes.cards.id').candidates[0].attributes;
  const fields = { 'notes.cards.id': [{ read: 'attribute', attribute }] };
  propose({ fields });
  await trial('reply', { READER: 'note_list' }, 'reply');

  const { json } = await session.cli(['site', 'diagnose', 'data/readings/reply.json', '--json']);
  const [list] = json.failures.find(({ entry }) => entry === 'note_list.notes').candidates;
  const keyLike = (pattern) => [{ path: list.keys.find((key) => pattern.test(key)) }];
  propose({
    fields: {
      ...fields,
      'note_list.notes': [{ path: list.path }],
      'note_list.notes.id': keyLike(/id$/),
      'note_list.notes.title': keyLike(/title/),
      'note_list.notes.time': keyLike(/_at$/),
    },
  });
  await trial('field', { READER: 'notes' });
  assert.equal((await repair('trial', 'reply')).ok, true);
  const reply = await session.cli([
    'page',
    'read',
    'note_list',
    'data/readings/reply.json',
    '--json',
  ]);
  assert.equal(reply.json.values.notes[0].id, session.standIn.notes()[0].id);
  assertPublishedAsWritten(await agent.publish('note.json'), session);
});

test('another-editor: topics that cannot be seen stop the run until they are mended', async (t) => {
  const { session, agent, answerTo, propose, trial, repair } = await redesigned(
    t,
    'another-editor',
  );
  await agent.begin('note.json');
  await agent.fill();
  assert.equal((await agent.ask('read-back')).code, 2);
  const diagnosis = await answerTo('diagnose-page', { READER: 'form' }, '--entry form.topics');
  const { candidates, needs_two_readings } = onlyFailure(diagnosis, 'form.topics');
  assert.equal(needs_two_readings, true);

  const attribute = candidates[0].attributes.find((name) => name.endsWith('id'));
  propose({
    fields: {
      'form.topics': [{ css: candidates[0].css }],
      'form.topics.id': [{ read: 'attribute', attribute }],
    },
  });
  await trial('field', { READER: 'form' }, 'with');
  assert.equal((await repair('with')).error.code, 'REPAIR_MAY_BE_CONSTANT');
  await agent.step('body');
  await trial('field', { READER: 'form' }, 'without');
  assert.equal((await repair('with', 'without')).ok, true);

  for (let N = 1; N <= NOTE_TAGS.length; N++) await agent.step('topic', { N });
  assertPublishedAsWritten(await agent.finish(), session);
});

test('a button that nothing finds is named, and pressed after a repair', async (t) => {
  const { session, agent, answerTo, propose, trial, repair } = await redesigned(
    t,
    'plain-button',
    'new-button-text',
  );
  await agent.begin('note.json');
  await agent.fill({ before: 'title' });
  await session.evaluate(`document.querySelector('button.bg-red').className = 'send'`);
  const find = 'xhs-skill page find publish_button --wait 1 | agent-browser-stealth batch --json';
  const failed = await session.sh(`${find} | xhs-skill page act click`);
  assert.match(failed.stderr, /Cannot find publish_button/);

  const [{ role, text }] = onlyFailure(
    await answerTo('diagnose'),
    'locators.publish_button',
  ).candidates;
  propose({ locators: { publish_button: [{ role, text: [text] }] } });
  await trial('locator', { LOCATOR: 'publish_button' });
  assert.equal((await repair('trial')).ok, true);
  await session.sh(`${find} | xhs-skill page act click | agent-browser-stealth batch --bail`);
  await until(() => session.record.presses.length > 0);
  // The latch is still on, and a repair gives no way round it.
  assert.deepEqual([session.record.presses, session.record.notes], [['publish'], []]);
});
