import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HOST, mapWith } from '../../tests/support/site-readings.ts';
import { classifyUrl, isCallOf } from './url.ts';
import { withoutSecrets } from './url-kind.ts';

const map = mapWith();

for (const [url, kind, page] of [
  [`${HOST}/new/home?from=/login`, 'creator', 'home'],
  [`${HOST}/creator/home/`, 'creator', 'home'],
  ['https://CREATOR.rednote.com/publish/update?id=1', 'creator', 'update'],
  [`${HOST}/statistics/something-new`, 'creator'],
  [`${HOST}/login?lastUrl=%252Fnew%252Fhome`, 'login', 'login'],
  ['https://www.xiaohongshu.com/website-login/captcha?x=1', 'captcha'],
  [`${HOST}/404`, 'not_found'],
  [`${HOST}/new/404`, 'not_found'],
  [`${HOST}/newsletter`, 'not_found'],
  ['http://creator.xiaohongshu.com/new/home', 'foreign'],
  [`${HOST}:8443/new/home`, 'foreign'],
  [`${HOST}.example.com/new/home`, 'foreign'],
  [`${HOST}@example.com/new/home`, 'foreign'],
  ['https://notxiaohongshu.com/login', 'foreign'],
  ['https://www.xiaohongshu.com/new/home', 'foreign'],
  ['about:blank', 'blank'],
  ['chrome-error://chromewebdata/', 'browser_error'],
  ['/new/home', 'invalid'],
]) {
  test(`${url} is ${kind}`, () => {
    assert.deepEqual(classifyUrl(url, map), page ? { kind, page } : { kind });
  });
}

test('a call must have the method, the host and the whole path', () => {
  const isPublish = (url, method = 'POST') => isCallOf(map.api.publish, { url, method });
  assert.ok(isPublish('https://edith.xiaohongshu.com/web_api/sns/v2/note?x=1'));
  assert.ok(isPublish('https://edith.rednote.com/web_api/sns/v2/note'));
  assert.ok(!isPublish('https://edith.xiaohongshu.com/web_api/sns/v2/note', 'OPTIONS'));
  assert.ok(!isPublish('https://edith.xiaohongshu.com/web_api/sns/v2/note/draft'));
  assert.ok(!isPublish('https://edith.example.com/web_api/sns/v2/note'));
});

test('an address loses its tokens and keeps the rest', () => {
  assert.equal(withoutSecrets(`${HOST}/a?id=1&xsec_token=SECRET#SECRET`), `${HOST}/a?id=1`);
});
