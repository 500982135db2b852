import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { mapWith } from '../../tests/support/site-readings.ts';
import { fingerprintOf } from './fingerprint.ts';
import { fieldAt } from './override-limits.ts';

const field = (entry, source) => ({ fields: { [entry]: [source] } });
const reader = (rest) => ({ about: 'x', fields: {}, ...rest });

for (const [what, override] of Object.entries({
  'move the publish request': { api: { publish: { method: 'POST', path: '/elsewhere' } } },
  'read the list from another known call': {
    api: { note_list: { method: 'GET', path: '/api/galaxy/user/info' } },
  },
  'move the success page': { pages: { result: '/publish/anything' } },
  'call the login page home': { pages: { home: '/login' } },
  'call the captcha page home': { pages: { home: '/website-login/captcha' } },
  'call the form an edit page': { pages: { update: '/publish/publish/' } },
  'make every page the note manager': { pages: { notes: '/new/{any}' } },
  'replace a built-in reader': { readers: { form: reader({ pages: ['publish'] }) } },
  'add a reader for nowhere': { readers: { extra: reader() } },
  "move the site's answer": field('publish_reply.success', { path: 'data.ok' }),
  'move the id of the edit page': field('form.note_id', { css: 'h1' }),
  'turn a switch into "something exists"': field('form.scheduled', { css: 'body', read: 'exists' }),
  "take a card's id from the address": field('notes.cards.id', { read: 'url' }),
  'cut the body short': field('form.paragraphs', { css: '.editor', pattern: '^.{9}' }),
  'look the title up by what it should say': field('form.title', { text: ['我的标题'] }),
  'read a setting from a hidden menu': field('form.visibility', { css: '.option', hidden: true }),
  'aim a locator at nothing': { locators: { title: [{ floating: true }] } },
  'hold a broken pattern': { locators: { title: [{ matches: '(' }] } },
})) {
  test(`an override cannot ${what}`, () => {
    assert.throws(() => mapWith(override), { code: 'OVERRIDE_FORBIDDEN' });
  });
}

test('a misspelt entry is refused with the right spelling', () => {
  assert.throws(() => mapWith(field('form.titel', { css: 'input' })), /Did you mean "title"/);
  assert.throws(() => mapWith(field('form.__proto__', { css: 'input' })), {
    code: 'NOT_IN_SITE_MAP',
  });
});

test('text comes from the override first, a setting after the public record, a warning last', () => {
  const placeOf = (entry) =>
    fieldAt(mapWith(field(entry, { css: '.new' })), entry).from.findIndex(
      ({ css }) => css === '.new',
    );
  assert.equal(placeOf('form.title'), 0);
  assert.equal(placeOf('form.visibility'), 1);
  assert.equal(placeOf('notes.cards.status'), fieldAt(mapWith(), 'notes.cards.status').from.length);
});

test('mending a locator mends the field that reads it, and changes only that fingerprint', () => {
  const map = mapWith({ locators: { title: [{ css: '#headline' }] } });
  assert.deepEqual(fieldAt(map, 'form.title').from[0], { css: '#headline', read: 'value' });
  assert.notEqual(fingerprintOf(map, 'form'), fingerprintOf(mapWith(), 'form'));
  assert.equal(fingerprintOf(map, 'notes'), fingerprintOf(mapWith(), 'notes'));
});

test('whatever overrides are accepted, nothing that was in the map is lost or loosened', () => {
  const builtIn = mapWith();
  const entriesIn = (prefix, fields) =>
    Object.entries(fields).flatMap(([name, { fields: inner = {} }]) => [
      `${prefix}.${name}`,
      ...entriesIn(`${prefix}.${name}`, inner),
    ]);
  const entries = Object.entries(builtIn.readers).flatMap(([name, { fields }]) =>
    entriesIn(name, fields),
  );
  const source = fc.record(
    {
      css: fc.constantFrom('body', '.x'),
      read: fc.constantFrom('text', 'value', 'exists', 'count', 'checked'),
      pattern: fc.constant('.'),
    },
    { requiredKeys: [] },
  );
  let accepted = 0;
  const keepsTheMap = fc.property(fc.constantFrom(...entries), source, (entry, added) => {
    let map;
    try {
      map = mapWith(field(entry, added));
    } catch (error) {
      return assert.equal(error.code, 'OVERRIDE_FORBIDDEN');
    }
    accepted++;
    const { from } = fieldAt(map, entry);
    const place = from.findIndex(
      (it, index) => JSON.stringify(it) !== JSON.stringify(fieldAt(builtIn, entry).from[index]),
    );
    from.splice(place, 1);
    assert.deepEqual(map, builtIn);
  });
  fc.assert(keepsTheMap, { seed: 8, numRuns: 300 });
  assert.ok(accepted > 50);
});
