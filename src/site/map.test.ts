// The shipped map is data, so no compiler sees a slip in it.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { mapWith } from '../../tests/support/site-readings.ts';
import { skillPath } from '../system/paths.ts';
import { fieldAt } from './override-limits.ts';

const map = mapWith();

function* everyPair(value) {
  for (const pair of Object.entries(value)) {
    yield pair;
    if (typeof pair[1] === 'object') yield* everyPair(pair[1]);
  }
}

test('every name in the map refers to something, and every pattern compiles', () => {
  const checks = {
    reader: (name) => assert.ok(map.readers[name].pages),
    unless: (name) => assert.ok(map.locators[name]),
    api: (name) => assert.ok(map.api[name]),
    same_as: (entry) => fieldAt(map, entry),
    ...Object.fromEntries(
      ['matches', 'near', 'pattern', 'expect', 'avoid'].map((key) => [key, RegExp]),
    ),
  };
  for (const [key, value] of everyPair(map)) {
    if (typeof value === 'string') checks[key]?.(value);
    if (key === 'pages' && Array.isArray(value)) assert.ok(value.every((page) => map.pages[page]));
    if (key !== 'fields') continue;
    const omitted = Object.values(value).flatMap(({ omit = [] }) => omit);
    assert.ok(omitted.every((name) => name in value));
  }
});

test('a latch has exactly one star, since the driver silently blocks nothing otherwise', () => {
  for (const { latch, path } of [map.api.publish, map.api.update]) assert.equal(latch, `*${path}`);
});

test('the references name only readers, locators and pages that the map has', () => {
  const tables = {
    script: 'readers',
    read: 'readers',
    request: 'readers',
    find: 'locators',
    url: 'pages',
  };
  const uses = readdirSync(skillPath('references')).flatMap((file) => [
    ...readFileSync(skillPath('references', file), 'utf8').matchAll(
      /xhs-skill page (script|read|request|find|url) ([a-z_]+)/g,
    ),
  ]);
  assert.ok(uses.length > 0);
  for (const [use, command, name] of uses) assert.ok(name in map[tables[command]], use);
});

test('docs/site-map.md names every reader', () => {
  const page = readFileSync(skillPath('docs', 'site-map.md'), 'utf8');
  assert.deepEqual(
    Object.keys(map.readers).filter((name) => !page.includes(`\`${name}\``)),
    [],
  );
});
