import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseSource, withoutCredentials } from './source.ts';

test('each way to name a repository', () => {
  const sources = {
    'github:team/rules#v1.2': ['https://github.com/team/rules.git', 'v1.2'],
    'git+https://example.com/rules.git': ['https://example.com/rules.git', undefined],
    'git@example.com:team/rules.git#main': ['git@example.com:team/rules.git', 'main'],
  };
  for (const [given, [location, ref]] of Object.entries(sources)) {
    assert.deepEqual(parseSource(given), { kind: 'git', location, ref });
  }
});

test('nothing that git would take for a command or an option is a source', () => {
  for (const given of ['ext::sh -c id', '--upload-pack=id', 'file:///rules#--help']) {
    assert.throws(() => parseSource(given), { code: 'PACK_SOURCE_UNKNOWN' });
  }
});

test('a token in a URL is not shown', () => {
  assert.equal(withoutCredentials('https://me:t0ken@example.com/a'), 'https://example.com/a');
});
