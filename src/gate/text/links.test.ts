import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { findLinks } from './links.ts';

const quotes = (text, extraTlds) =>
  findLinks(text, extraTlds).map(({ start, end }) => text.slice(start, end));

const LINKS = `
  bit.ly/x1  b23.tv/x1  shop.xyz  example.com  www.example.org  https://example.com/a?b=1&c=2
  HTTP://EXAMPLE.COM  hxxps://example.net  weixin://dl/chat  t.cn/A6x  youtu.be/abc  58.com  12306.cn
  my-shop.store  abc.top  abc.photography  example.de  example.com.cn  example.com:8080/a  abc.so/x1
  example。com  example点com  example點com  www。example。com  example[.]com  example(点)cn  abc点top
  example·com  ｅｘａｍｐｌｅ．ｃｏｍ  ⓔⓧⓐⓜⓟⓛⓔ.ⓒⓞⓜ  𝕒𝕓𝕔.𝕥𝕠𝕡  ехample.соm  exam\u200bple.c\u200bom
  203.0.113.7  192.168.1.1  203.0.113.7:8080/admin  ２０３．０．１１３．７  203点0点113点7`
  .trim()
  .split(/\s+/)
  .concat('example . com', 'example dot com', 'e x a m p l e . c o m', 'example 点 com');

const NOT_LINKS = `
  ASP.NET  Node.js  Vue.js  readme.md  main.py  run.sh  photos.zip  clip.mov  socket.io  学习.NET
  java.net.URL  System.in  user.name  list.map(x)  console.info  16.IO模型  48.top命令  3.app推荐
  v1.2.3  4.6  2026.01.02  v1.2.3.4  版本10.2.1.5  1.2.3.4.5  255.255.255.0  120.0.6099.109  1.2.3.4号线
  No.1  Mr.Right  vlog.day  good.Love  U.S.A  e.g.  8点vip入场  好用。cc霜  iPhone。App很好  a.md/b.md
  citywalk。top1是这里  3点半  9.9元  ["10.1.0.23"]`
  .trim()
  .split(/\s+/)
  .concat('It works. Top marks.', 'So good. Net weight 50g', 'love it. me too');

for (const link of LINKS) {
  test(`finds ${link}, alone and touching Chinese`, () => {
    assert.deepEqual(quotes(link), [link]);
    assert.deepEqual(quotes(`详情见${link}里面都有。`), [link]);
  });
}

for (const text of NOT_LINKS) {
  test(`${text} is no link`, () => {
    assert.deepEqual(quotes(text), []);
    assert.deepEqual(quotes(`今天说说${text}，很简单`), []);
  });
}

test('a Chinese name can have an ending too', () => {
  assert.deepEqual(quotes('去某某.com看'), ['某某.com']);
});

test('an everyday word is an ending where an address is announced', () => {
  assert.deepEqual(quotes('网址是 cake.love'), ['cake.love']);
});

test('the punctuation that ends a sentence is not part of the link', () => {
  assert.deepEqual(quotes('See https://example.com/a. Or shop.xyz!'), [
    'https://example.com/a',
    'shop.xyz',
  ]);
});

test("a policy's own endings count", () => {
  assert.deepEqual(quotes('见 wiki.corp'), []);
  assert.deepEqual(quotes('见 wiki.corp', ['.CORP']), ['wiki.corp']);
});

test('a link is found exactly, wherever it stands in Chinese text', () => {
  const chinese = fc.string({ unit: fc.constantFrom(...'今天的蛋糕很好吃，！😀\n　') });
  const property = fc.property(
    chinese,
    fc.constantFrom(...LINKS),
    chinese,
    (before, link, after) => {
      const start = before.length;
      assert.deepEqual(findLinks(`${before}${link}好${after}`), [
        { start, end: start + link.length },
      ]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('in any text, links are in order, apart and inside it', () => {
  const piece = fc.constantFrom(...'a1./:。点 中-…㏇', 'com', 'http://', 'www', '1.1.1.1', '😀');
  const property = fc.property(fc.string({ unit: piece, maxLength: 30 }), (text) => {
    let reached = 0;
    for (const { start, end } of findLinks(text)) {
      assert.ok(reached <= start && start < end && end <= text.length);
      reached = end;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
