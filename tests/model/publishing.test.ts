// The three promises, under any order of steps, with faults, kills and damage in between.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { DAY, MINUTE } from '../../src/system/time.ts';
import { BODIES, Killed } from '../support/publication.ts';
import { newWorld } from './world.ts';

const RUNS = 1000;

const mostly = (usual, weight, ...others) =>
  fc.oneof(
    { arbitrary: fc.constant(usual), weight },
    { arbitrary: fc.constantFrom(...others), weight: 1 },
  );

const action = fc.record({
  step: fc.oneof(
    { arbitrary: fc.constant('next-step'), weight: 12 },
    { arbitrary: fc.constant('wait'), weight: 2 },
    {
      arbitrary: fc.constantFrom(
        'begin',
        'notes',
        'read-back',
        'approve',
        'clear',
        'press',
        'find-note',
      ),
      weight: 4,
    },
    { arbitrary: fc.constantFrom('abort', 'resume', 'post-from-phone'), weight: 1 },
  ),
  /** The process dies when this share of its first write is on the disk. */
  killAt: mostly(undefined, 15, 0, 0.1, 0.5, 0.9, 0.995, 1),
  subject: fc.nat(BODIES.length - 1),
  isReworded: fc.boolean(),
  by: mostly('agent', 5, 'hand'),
  dryRun: mostly(false, 12, true),
  hoursAhead: mostly(undefined, 4, 2, 3, 25),
  withSurvey: mostly(true, 3, false),
  fault: mostly(undefined, 3, 'lost-reply', 'lost-request', 'wrong-text', 'banned'),
  lagMinutes: mostly(0, 2, 1, 12, 29),
  status: mostly('published', 3, 'in_review', 'rejected'),
  minutes: fc.constantFrom(1, 4, 26, 31, 31, 45, 200, 1400),
});

const history = fc.record({
  actions: fc.array(action, { minLength: 30, maxLength: 70, size: 'max' }),
  /** After this action, this line (counted from the end) loses its second half. */
  damage: fc.option(fc.record({ after: fc.nat(50), line: fc.nat(6) })),
});

function damageLine(ledger, fromEnd) {
  const lines = ledger.text.split('\n');
  const index = Math.max(0, lines.length - 2 - fromEnd);
  lines[index] = lines[index].slice(0, lines[index].length / 2);
  ledger.text = lines.join('\n');
}

function assertNothingTwice(site) {
  const subjects = site.filter(({ by }) => by !== 'phone').map(({ subject }) => subject);
  assert.equal(new Set(subjects).size, subjects.length, 'a note went out twice');
}

/** Each post of ours, against all that were sent before it. */
function assertPaceKept(site) {
  site.forEach((post, index) => {
    if (post.by === 'phone') return;
    const earlier = site.slice(0, index).map(({ goesOutAt }) => goesOutAt);
    assert.ok(
      earlier.every((time) => Math.abs(time - post.goesOutAt) >= 30 * MINUTE),
      'too close',
    );
    const all = [...earlier, post.goesOutAt];
    for (const from of all.filter(
      (time) => time <= post.goesOutAt && post.goesOutAt < time + DAY,
    )) {
      assert.ok(
        all.filter((time) => time >= from && time < from + DAY).length <= 3,
        'a fourth in a day',
      );
    }
  });
}

function assertTruthful(run, site) {
  const stored = site.find((post) => post.run === run?.id);
  if (run?.stage === 'not_sent')
    assert.equal(stored, undefined, 'a note that is out was called not sent');
  if (run?.stage !== 'published') return;
  assert.equal(run.noteId, stored?.id, 'a false "published"');
  assert.deepEqual([stored.status, stored.note], ['published', stored.wanted]);
}

it(`keeps its promises in ${RUNS} seeded histories`, () => {
  const reached = { kills: 0 };
  const count = (name) => (reached[name] = (reached[name] ?? 0) + 1);

  const holds = ({ actions, damage }) => {
    const { ledger, site, steps } = newWorld();
    actions.forEach((choice, index) => {
      ledger.now += 1000;
      ledger.cutNextWriteAt = choice.killAt;
      try {
        steps[choice.step](choice);
      } catch (error) {
        if (!(error instanceof Killed)) throw error;
        count('kills');
      }
      if (damage?.after === index) damageLine(ledger, damage.line);
    });
    assertNothingTwice(site);
    assertPaceKept(site);
    for (const run of ledger.state().runs.values()) {
      assertTruthful(run, site);
      count(run.stage);
    }
  };
  fc.assert(fc.property(history, holds), { seed: 20300301, numRuns: RUNS });

  // A model in which nothing is ever posted would keep every promise.
  const outcomes = [
    'published',
    'in_review',
    'scheduled',
    'rejected',
    'mismatch',
    'unknown',
    'not_sent',
    'recorded',
  ];
  for (const name of ['kills', ...outcomes])
    assert.ok(reached[name] >= 10, JSON.stringify(reached));
});
