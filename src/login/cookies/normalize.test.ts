import assert from 'node:assert/strict';
import { test } from 'node:test';
import { validate } from '#schemas/cookie-list';
import { normalizeExport } from './normalize.ts';

const NOW = Date.UTC(2026, 0, 1);
const cookiesOf = (exported) => normalizeExport(exported, 'file', NOW).list.cookies;
const PLAIN = {
  name: 'a',
  value: 'x=1',
  domain: '.xiaohongshu.com',
  path: '/',
  httpOnly: false,
  secure: false,
};
const ENTRY = { name: 'a', value: 'x=1' };

const EXPORTS = {
  'an array': [ENTRY],
  "the driver's state": { cookies: [{ ...ENTRY, expires: -1, session: true }], origins: [] },
  "the driver's cookies --json": { success: true, data: { cookies: [ENTRY] }, error: null },
  'JSON under a warning': `⚠ option ignored\n${JSON.stringify([ENTRY])}`,
  'JSON encoded twice': JSON.stringify(JSON.stringify([ENTRY])),
  'a single cookie': ENTRY,
  "an extension's export": [
    { ...ENTRY, domain: 'xiaohongshu.com', hostOnly: false, sameSite: 'unspecified' },
  ],
  'a map': { a: 'x=1' },
  'a header': 'Cookie: a=x=1',
  'a header among others': 'GET /?q=1 HTTP/1.1\nAccept: */*\ncookie: a=x=1;\n',
  'a copied curl command': "curl 'https://example.com' \\\n  -H 'cookie: a=x=1' \\",
  'a curl command from a newer Chrome': "curl 'https://example.com' \\\n  -b 'a=x=1' \\",
  'a header broken over lines': 'Cookie: a=old;\n  a=x=1',
  'name=value lines': 'my cookies\na=x=1\n',
  'cookies.txt': '# Netscape HTTP Cookie File\n\n.xiaohongshu.com\tTRUE\t/\tFALSE\t0\ta\tx=1\n',
  'cookies.txt with spaces for tabs': '.xiaohongshu.com  TRUE  /  FALSE  0  a  x=1',
};

for (const [kind, exported] of Object.entries(EXPORTS)) {
  test(`reads ${kind}`, () => assert.deepEqual(cookiesOf(exported), [PLAIN]));
}

test('keys come in any spelling, and the stored form reads back unchanged', () => {
  const given = {
    Name: 'a',
    Value: 7,
    Domain: 'Creator.Xiaohongshu.com',
    Path: '/api',
    http_only: 'true',
    Secure: true,
    same_site: 'no_restriction',
  };
  const { list } = normalizeExport([given], 'file', NOW);
  assert.deepEqual(list.cookies, [
    {
      name: 'a',
      value: '7',
      domain: 'creator.xiaohongshu.com',
      path: '/api',
      httpOnly: true,
      secure: true,
      sameSite: 'None',
    },
  ]);
  assert.ok(validate(list));
  assert.deepEqual(normalizeExport(JSON.stringify(list), 'file', NOW).list, list);
});

test('an HttpOnly row of cookies.txt is no comment, and may have no value', () => {
  const [cookie] = cookiesOf('#HttpOnly_.xiaohongshu.com\tTRUE\t/\tTRUE\t0\tsid\t');
  assert.deepEqual(cookie, { ...PLAIN, name: 'sid', value: '', httpOnly: true, secure: true });
});

test('an expiry is seconds, milliseconds, text or an age', () => {
  const spellings = [
    { expires: 1767225660 },
    { expirationDate: 1767225660000 },
    { expiry: '1767225660' },
    { Expires: '2026-01-01T00:01:00Z' },
    { Expiration: '2026-01-01 08:01' },
    { expires: 'Thu, 01 Jan 2026 00:01:00 GMT' },
    { maxAge: 60 },
  ];
  for (const spelling of spellings) {
    assert.equal(cookiesOf([{ ...ENTRY, ...spelling }])[0].expires, '2026-01-01T00:01:00.000Z');
  }
  for (const expires of [0, -1, '0', null, 'Session']) {
    assert.deepEqual(cookiesOf([{ ...ENTRY, expires }]), [PLAIN]);
  }
});

test('a cookie of negative age has expired', () => {
  assert.equal(cookiesOf([{ ...ENTRY, maxAge: -1e15 }])[0].expires, new Date(NOW).toISOString());
});

test('an empty export has no cookies, but unreadable rows are an error', () => {
  const title = '# Netscape HTTP Cookie File\n';
  for (const empty of ['[]', { cookies: [] }, title]) assert.deepEqual(cookiesOf(empty), []);
  assert.throws(() => cookiesOf(`${title}.xiaohongshu.com,TRUE,/,FALSE,0,a,1`), {
    code: 'COOKIES_UNRECOGNISED',
  });
});

test('what cannot be kept is named by its position', () => {
  const { list, warnings } = normalizeExport([null, { ...ENTRY, expires: 'soon' }], 'file', NOW);
  assert.deepEqual(list.cookies, [PLAIN]);
  assert.deepEqual(
    warnings.map(({ en }) => en.slice(0, 7)),
    ['Entry 1', 'Entry 2'],
  );
});

test('each kind of bad export has its own error', () => {
  const failures = {
    COOKIES_NONE: { cookies: [{ value: 'no name' }] },
    COOKIES_EXPORT_FAILED: { success: false, data: null, error: 'no page' },
    COOKIES_UNRECOGNISED: { post: { title: 'a note' } },
    FORMAT_TOO_NEW: { format: 'cookie_list_v2', cookies: [ENTRY] },
    JSON_BROKEN: '[\n{"name": "a=1",',
    FILE_EMPTY: '\n',
  };
  for (const [code, exported] of Object.entries(failures)) {
    assert.throws(() => cookiesOf(exported), { code });
  }
});
