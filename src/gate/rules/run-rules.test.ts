import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { RULES } from './catalogue.ts';
import { runRules } from './run-rules.ts';

const findingsIn = (text, options) => runRules([{ field: 'post.body', text }], options);
const severities = (text, options) => findingsIn(text, options).map(({ severity }) => severity);

test('a finding quotes what was written, and says where', () => {
  const texts = [
    { field: 'post.title', text: '周末的蛋糕' },
    { field: 'post.body', text: '好吃😀！這個 穩 賺\u200b不賠。' },
  ];
  const [{ id, field, quote, offset }, ...others] = runRules(texts);
  assert.deepEqual(
    { id, field, quote, offset, others },
    {
      id: 'financial_promise',
      field: 'post.body',
      quote: '穩 賺\u200b不賠',
      offset: 8,
      others: [],
    },
  );
});

test('what 1.0.1 missed is found', () => {
  const texts = [
    '加薇信',
    '加 微 信',
    '微信号abc123',
    'ｖｘ：abc123',
    '13800138000',
    '扫码进群',
    '穩賺不賠',
    '全网第一',
  ];
  for (const text of texts) assert.deepEqual(severities(text), ['high'], text);
});

test('what 1.0.1 wrongly held back has no finding', () => {
  for (const text of ['很治愈', '快乐翻倍', '加微糖', '加VC', '参加vlog', '做过兼职', '最后一天']) {
    assert.deepEqual(findingsIn(text), [], text);
  }
});

test('only what leaves no doubt is a hard block', () => {
  const isHard = (text) => findingsIn(text).some((finding) => finding.hard_block);
  for (const text of [
    '见shop.xyz',
    '加微信',
    'vx:abc123',
    'vx:abc',
    '稳赚不赔',
    '包治百病',
    '私信领取',
  ]) {
    assert.ok(isHard(text), text);
  }
  for (const text of ['全网第一', '价格私聊', '雅思包过', 'cake@example.com']) {
    assert.deepEqual([severities(text), isHard(text)], [['high'], false], text);
  }
});

test('weak signs add up, but the same one does not', () => {
  assert.deepEqual(severities('可以私信我。'), ['medium']);
  assert.deepEqual(severities('可以私信我。也可以私信我。'), ['medium']);
  assert.deepEqual(severities('可以私信我。也请看我主页。'), ['medium', 'medium']);
});

test('weak signs far apart in a long note do not add up, and hide no group', () => {
  const story = '沿着河走了一下午，风很舒服。'.repeat(12);
  assert.deepEqual(severities(`可以私信我。${story}也请看我主页。`), ['medium']);
  assert.deepEqual(severities(`加好友。${story}可以私信我。也请看我主页。`), ['medium', 'medium']);
});

test('a technical subject excuses a superlative, but not in a declared advert', () => {
  const texts = [{ field: 'post.body', text: '这款路由器是市面上最快的' }];
  assert.deepEqual(runRules(texts), []);
  assert.equal(runRules(texts, { sponsored: true })[0]?.id, 'absolute_claim');
});

test('a rule that is broken again adds little, so one habit does not block a note', () => {
  assert.deepEqual(severities('全网第一。销量冠军。'), ['high', 'low']);
});

test('no rule reports more than five places, over all fields', () => {
  const links = (name) =>
    Array.from({ length: 9 }, (_, number) => `${name}${number}.com`).join('，');
  const texts = ['a', 'b'].map((name) => ({ field: name, text: links(name) }));
  assert.equal(runRules(texts).length, 5);
});

test('declaring an advert meets one rule and tightens another', () => {
  assert.deepEqual(severities('感谢品牌方寄来的新品'), ['high']);
  assert.deepEqual(severities('感谢品牌方寄来的新品', { sponsored: true }), []);
  assert.deepEqual(severities('这款面霜最温和'), []);
  assert.deepEqual(severities('这款面霜最温和', { sponsored: true }), ['high']);
});

test('a number in a story is still a number in the note', () => {
  assert.deepEqual(severities('骗子说他的微信是abc123，千万别加'), ['high']);
});

test('in any text, a quote is the text at its offset', () => {
  const examples = RULES.flatMap((rule) => [...rule.examples.fail, ...rule.examples.pass]);
  const piece = fc.oneof(
    fc.constantFrom(...examples, ' ', '\u200b'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const property = fc.property(fc.string({ unit: piece, maxLength: 6 }), (text) => {
    for (const { quote, offset } of findingsIn(text)) {
      assert.ok(quote !== '' && text.startsWith(quote, offset));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

// Quadratic work on this much text would take hours, so finishing at all is the proof.
const HOSTILE_LENGTH = 100_000;
for (const unit of [
  '1',
  '1 ',
  '1.',
  '.',
  ' ',
  'a.',
  'a',
  '一',
  '加',
  '不',
  '微信',
  '最好',
  '私信',
  '😀',
]) {
  test(`a long run of "${unit}" hides nothing after it`, () => {
    const text = `${unit.repeat(HOSTILE_LENGTH / unit.length)}\n\n本店销量全国第一`;
    assert.ok(findingsIn(text).some(({ id }) => id === 'absolute_claim'));
  });
}
