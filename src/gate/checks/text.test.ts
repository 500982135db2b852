import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runCheck } from '../../../tests/support/form.ts';
import { plainTextOnly } from './plain-text-only.ts';
import { bodyNewlineNormalized } from './body-newline-normalized.ts';
import { bodyOk } from './body-ok.ts';
import { hasTopic } from './has-topic.ts';
import { noLinksInContent } from './no-links-in-content.ts';
import { noUnfilledFields } from './no-unfilled-fields.ts';
import { titleOk } from './title-ok.ts';

const withTitle = (title) => runCheck(titleOk, { post: { title } });
const onBody = (check, body) => runCheck(check, { post: { body } });

test('the topic has four characters', () => {
  assert.deepEqual(
    ['三个字', '四个汉字'].map((topic) => runCheck(hasTopic, { topic }).ok),
    [false, true],
  );
});

test('a title runs from 8 characters to 20 as the site counts', () => {
  const ok = (length) => withTitle('字'.repeat(length)).ok;
  assert.deepEqual([7, 8, 20, 21].map(ok), [false, true, true, false]);
  assert.equal(withTitle('Claude 4.6发布，AI助手又进化了').value.length, 15);
  assert.equal(withTitle('a'.repeat(40)).ok, true);
});

test('the part of a title that does not fit is what is quoted', () => {
  assert.deepEqual(withTitle(`${'字'.repeat(19)}😀`).quotes, ['😀']);
});

test('a title is one line', () => {
  for (const lineBreak of ['\n', '\r', '\\n', '\u2028']) {
    assert.equal(withTitle(`图书馆开到${lineBreak}晚上十点了`).ok, false);
  }
});

test('a body runs from 80 characters to 1000 with its topics', () => {
  const room = 1000 - '\n#图书馆 #自习室 #城市生活 '.length;
  const ok = (length) => onBody(bodyOk, '字'.repeat(length)).ok;
  assert.deepEqual([79, 80, room, room + 1, 5000].map(ok), [false, true, true, false, false]);
  assert.match(onBody(bodyOk, '字'.repeat(room + 7)).findings[0].fix.en, /^Cut 7,/);
});

test('/n typed for a line break is refused, and other uses of it are not', () => {
  for (const body of [
    '一段 /n 二段',
    '一段/n二段',
    '完了。/n/n再说',
    '花了30/n/n好',
    '用iPhone/n再说',
  ]) {
    assert.equal(onBody(bodyNewlineNormalized, body).ok, false, body);
  }
  for (const body of ['选 y/n', '概率是1/n', '单位 kg/nm', '打开/news', '一段\\n二段']) {
    assert.equal(onBody(bodyNewlineNormalized, body).ok, true, body);
  }
});

test('a link is found in every field that readers see', () => {
  const post = {
    title: '见 shop.xyz',
    body: '见example点com',
    tags: ['b23.tv/x1'],
    location: 'bit.ly/x1',
  };
  const { quotes, value } = runCheck(noLinksInContent, { post });
  assert.deepEqual(quotes, ['shop.xyz', 'example点com', 'b23.tv/x1', 'bit.ly/x1']);
  assert.deepEqual(value, { title: true, body: true, tags: true });
  assert.equal(onBody(noLinksInContent, '用 ASP.NET 写的').ok, true);
});

test('an unfilled field is refused wherever it stands, and a face is not', () => {
  const changes = {
    source: { name: '{{ source }}' },
    post: { body: '花了{{价格}}元', cover: '{{cover}}' },
  };
  assert.deepEqual(runCheck(noUnfilledFields, changes).quotes, [
    '{{价格}}',
    '{{ source }}',
    '{{cover}}',
  ]);
  assert.equal(onBody(noUnfilledFields, '好冷 {{(>_<)}} {a}').ok, true);
});

test('a typed #word is a warning, and an embedded picture is refused', () => {
  const typed = onBody(plainTextOnly, '学 C#和F# 的 #1 天，色号 #FFAA00 #学习打卡');
  assert.deepEqual([typed.ok, typed.quotes], [true, ['#学习打卡']]);
  assert.equal(onBody(plainTextOnly, '看图 ![座位](a.jpg)').ok, false);
});

test('what cannot be typed is refused, and emoji and tabs can be', () => {
  const { quotes } = onBody(plainTextOnly, '好\u001B[31m红\0字\uD83D');
  assert.deepEqual(quotes, ['\u001B[31m', '\0', '\uD83D']);
  assert.equal(onBody(plainTextOnly, '👩‍💻\t1️⃣\n好').ok, true);
});
