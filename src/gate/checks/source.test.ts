import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runCheck } from '../../../tests/support/form.ts';
import { antiAiSourceMentionedInBody } from './anti-ai-source-mentioned-in-body.ts';
import { hasSource } from './has-source.ts';
import { hotSourceIsToday } from './hot-source-is-today.ts';
import { sourceEvidenceSnippetOk } from './source-evidence-snippet-ok.ts';
import { sourceKeyFactsOk } from './source-key-facts-ok.ts';

const withFacts = (...key_facts) => runCheck(sourceKeyFactsOk, { source: { key_facts } });
const [HOURS, SEATS] = ['市图书馆闭馆时间延长到22点', '三楼新增240个自习座位'];

test('a source needs a name, a web address and a real date that has come', () => {
  assert.equal(runCheck(hasSource, { source: { date: '2024-02-29' } }).ok, true);
  const faults = {
    name: [' '],
    url: ['', 'news.example.com', 'ftp://example.com/a', 'https://', 'http:// a'],
    date: ['', '2026-13-45', '2025-02-29', '2026-03-03', '昨天'],
  };
  for (const [key, values] of Object.entries(faults)) {
    for (const value of values) {
      const { findings } = runCheck(hasSource, { source: { [key]: value } });
      assert.deepEqual(
        findings.map(({ field }) => field),
        [`source.${key}`],
        value,
      );
    }
  }
});

test('today is the day in Beijing', () => {
  const hot = (date) => runCheck(hotSourceIsToday, { source: { date } }, { mode: 'hot' }).ok;
  assert.deepEqual([hot('2026-03-02'), hot('2026-03-01')], [true, false]);
  assert.equal(runCheck(hotSourceIsToday, { source: { date: '2026-03-01' } }).ok, true);
});

test('the snippet has a length, names the source and holds no link', () => {
  const ok = (text) => runCheck(sourceEvidenceSnippetOk, { source: { evidence_snippet: text } }).ok;
  const ofLength = (length) => '江城晚报'.padEnd(length, '字');
  assert.deepEqual([15, 16, 180, 181].map(ofLength).map(ok), [false, true, true, false]);
  assert.equal(ok('某家报纸'.padEnd(30, '字')), false);
  assert.equal(ok(`${ofLength(20)}见 b23.tv/x1`), false);
});

test('key facts are distinct, of a fair length, free of links, and one has a figure', () => {
  assert.equal(withFacts(HOURS, SEATS).ok, true);
  assert.equal(withFacts(HOURS, `${HOURS}。`).ok, false);
  assert.deepEqual(withFacts(HOURS, '自习座位').quotes, ['自习座位']);
  assert.equal(withFacts(HOURS, `${SEATS} bit.ly/x1`).ok, false);
  assert.equal(withFacts('市图书馆闭馆时间延长', '图书馆新增了自习座位').ok, false);
  assert.equal(withFacts('市图书馆闭馆时间延长', '新增了两百个自习座位').ok, true);
});

test('facts may be reworded, but must have to do with the body', () => {
  assert.deepEqual(withFacts('图书馆今后到22点才闭馆', '供自习的座位多出240个').findings, []);
  const foreign = ['江城晚报2026年3月2日称油价上涨2%', '这是我们今年的第22场发布会'];
  assert.deepEqual(withFacts(...foreign).value.not_in_body, foreign);
  assert.equal(withFacts(...foreign).ok, false);
  assert.equal(withFacts(HOURS, ...foreign).ok, false);
});

test('a paraphrase or a translation is known by its figures, but not by a day or a small count', () => {
  const unused = (body, ...key_facts) =>
    runCheck(sourceKeyFactsOk, { source: { key_facts }, post: { body } }).value.not_in_body;
  assert.deepEqual(unused('能一口气读一百万字', '上下文窗口扩大到100万'), []);
  assert.deepEqual(unused('跟房贷挂钩的还是3.5%', '五年期以上LPR维持3.5%不变'), []);
  assert.deepEqual(unused('英伟达营收570亿美元', 'Revenue rose to $57 billion'), []);
  const foreign = ['球队在18日夺得冠军', '猪肉价格下降了40%', '本市新建3座大桥'];
  assert.deepEqual(unused('我18号试了3回，每回40分钟', ...foreign), foreign);
});

test('one fact of background is only a warning', () => {
  const { ok, findings } = withFacts(HOURS, SEATS, '改造工程耗资1800万元');
  assert.deepEqual([ok, findings.map(({ severity }) => severity)], [true, ['warning']]);
});

test('the body names the source, in any case, width or script', () => {
  const ok = (name, body) =>
    runCheck(antiAiSourceMentionedInBody, { source: { name }, post: { body } }).ok;
  assert.equal(ok('The Verge', '据 the verge 报道'), true);
  assert.equal(ok('36氪', '据３６ 氪報道'), true);
  assert.equal(ok('36氪', '据报道'), false);
  assert.equal(ok('', '据报道'), false);
});

test('personal mode skips the source checks, and says so', () => {
  const checks = [
    hasSource,
    sourceEvidenceSnippetOk,
    sourceKeyFactsOk,
    antiAiSourceMentionedInBody,
  ];
  for (const check of checks) {
    const { skipped } = runCheck(check, { source: { name: '' } }, { mode: 'personal' });
    assert.deepEqual(
      skipped.map(({ id }) => id),
      [check.id],
    );
  }
});
