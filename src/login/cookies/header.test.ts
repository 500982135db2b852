import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cookieHeader } from './header.ts';
import { normalizeExport } from './normalize.ts';

function headerOf(entries, url) {
  const { cookies } = normalizeExport(entries, 'file', Date.now()).list;
  return cookieHeader(cookies, Date.now(), url).header;
}

const WHOLE_BROWSER = [
  { name: 'parent', value: '1' },
  { name: 'own', value: '2', domain: 'creator.xiaohongshu.com', secure: true },
  { name: 'api', value: '3', path: '/api' },
  { name: 'expired', value: 'x', expires: 1000 },
  { name: 'sibling', value: 'x', domain: 'www.xiaohongshu.com' },
  { name: 'other', value: 'x', domain: '.example.com' },
  { name: 'lookalike', value: 'x', domain: '.notxiaohongshu.com' },
  { name: 'suffix', value: 'x', domain: '.com' },
  { name: 'overseas', value: 'x', domain: '.rednote.com' },
  { name: 'broken', value: 'x\r\nHost: elsewhere' },
  { name: 'double', value: 'x; admin=1' },
];

test('only what a browser would send to the Creator Center', () => {
  assert.equal(headerOf(WHOLE_BROWSER), 'parent=1; own=2');
});

test('a longer path comes first, where it applies', () => {
  const url = 'https://creator.xiaohongshu.com/api/user';
  assert.equal(headerOf(WHOLE_BROWSER, url), 'api=3; parent=1; own=2');
});

test("an overseas account's cookies are for the overseas host", () => {
  assert.equal(headerOf([{ name: 'a', value: '1', domain: '.rednote.com' }]), 'a=1');
});
