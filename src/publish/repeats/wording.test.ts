import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { likeness, sketchOf } from './sketch.ts';
import { isRewording, isSameTitle } from './wording.ts';

const PARAGRAPHS = [
  '上周六我去了武康路新开的一家咖啡店，早上9点到的时候只有两桌客人。',
  '我点了一杯32元的桂花拿铁，奶泡很细，桂花的香味不会盖过咖啡本身。',
  '店里靠窗的位置有插座，我坐了3个小时，把拖了很久的稿子写完了。',
  '缺点是下午人很多，想安静看书的话建议上午去，下次我打算试试他们的手冲。',
];
const NOTE = PARAGRAPHS.join('\n');

const SAME_NOTE = {
  'other punctuation and emoji': NOTE.replaceAll('，', ' ').replaceAll('。', '！✨'),
  'no punctuation at all': NOTE.replace(/[，。\n]/g, ''),
  'full-width figures': NOTE.replace('32', '３２'),
  'traditional characters': [
    '上週六我去了武康路新開的一家咖啡店，早上9點到的時候只有兩桌客人。',
    '我點了一杯32元的桂花拿鐵，奶泡很細，桂花的香味不會蓋過咖啡本身。',
    '店裡靠窗的位置有插座，我坐了3個小時，把拖了很久的稿子寫完了。',
    '缺點是下午人很多，想安靜看書的話建議上午去，下次我打算試試他們的手沖。',
  ].join('\n'),
  'paragraphs in another order': PARAGRAPHS.toReversed().join('\n'),
  'a few words changed': NOTE.replace('上周六', '周末')
    .replace('很细', '绵密')
    .replace('建议', '推荐'),
  'one figure changed': NOTE.replace('32', '35'),
  'a paragraph added': `${NOTE}\n对了，门口不能停车，从地铁站走过去大约十分钟，路上还有一家很好逛的旧书店。`,
  'a paragraph cut': PARAGRAPHS.slice(1).join('\n'),
  'a paragraph swapped for a new line': [
    ...PARAGRAPHS.slice(0, 3),
    '你们最近喝了什么好喝的？',
  ].join('\n'),
  'every sentence reworded': [
    '上个周六我跑去武康路刚开的一间咖啡店，上午9点到店时只有两桌人。',
    '我要了杯32元的桂花拿铁，奶泡特别细，桂花香不会压过咖啡本身。',
    '店内靠窗的座位带插座，我待了3个小时，把拖了好久的稿子写好了。',
    '不足是下午人比较多，想安静读书的话推荐上午来，下回我准备尝尝他家的手冲。',
  ].join('\n'),
};

const visit = ({ place, drink, price, hours, taste, seat }) =>
  [
    '大家好，这里是小林的每周探店，我只写自己花钱喝过的店。',
    `这周我去了${place}，点的是${drink}，一杯${price}元。`,
    `口味：${taste}。`,
    `环境：${seat}，我坐了${hours}个小时。`,
    '以上都是我的个人感受，口味因人而异，我们下周再见。',
  ].join('\n');

const SIGNATURE =
  '我是小林，一个住在上海的自由撰稿人，每周记录一件小事。所有内容都是自费体验，没有任何合作，图片都是我自己拍的。';

const OTHER_NOTES = {
  'one template, filled in twice': [
    visit({
      place: '武康路的山舟咖啡',
      drink: '桂花拿铁',
      price: 32,
      hours: 3,
      taste: '奶泡很细，花香不抢味',
      seat: '靠窗有插座',
    }),
    visit({
      place: '愚园路的半日茶室',
      drink: '冷泡乌龙',
      price: 26,
      hours: 2,
      taste: '回甘明显，放久也不涩',
      seat: '院子里晒得到太阳',
    }),
  ],
  'one template with the same figures': [
    visit({
      place: '武康路的山舟咖啡',
      drink: '桂花拿铁',
      price: 30,
      hours: 2,
      taste: '奶泡很细，花香不抢味',
      seat: '靠窗有插座',
    }),
    visit({
      place: '愚园路的半日茶室',
      drink: '冷泡乌龙',
      price: 30,
      hours: 2,
      taste: '回甘明显，放久也不涩',
      seat: '院子里晒得到太阳',
    }),
  ],
  'a long signature under short notes': [
    `今天把阳台的薄荷换了盆，根已经长满了，顺手剪了一把泡水。\n${SIGNATURE}`,
    `傍晚沿着苏州河骑车，风很大，看到一只夜鹭站在桥墩上。\n${SIGNATURE}`,
  ],
  'the same subject on another day': [
    NOTE,
    '昨天我又去了武康路那家咖啡店，这回试了48元的耶加雪菲手冲。老板说豆子是上周烘的，柑橘味很明亮，凉了以后更甜。傍晚人少，我在吧台看他冲了好几壶，学到闷蒸要等半分钟。',
  ],
};

describe('isRewording', () => {
  for (const [change, text] of Object.entries(SAME_NOTE)) {
    it(`knows a note again with ${change}`, () => {
      assert.equal(isRewording(NOTE, text), true);
      assert.equal(isRewording(text, NOTE), true);
      assert.ok(likeness(sketchOf(NOTE), sketchOf(text)) >= 0.25, 'the sketch would not find it');
    });
  }

  for (const [kind, [first, second]] of Object.entries(OTHER_NOTES)) {
    it(`tells apart ${kind}`, () => assert.equal(isRewording(first, second), false));
  }

  it('reads English by the word', () => {
    const note =
      'I walked to the new cafe on Saturday and had a latte for 32 yuan. The window seats have sockets, so I stayed and finished my draft.';
    const other =
      'I cycled along the river on Sunday and saw a heron under the bridge. The wind was strong, so I turned back early and made soup.';
    assert.equal(isRewording(note, note.replace('walked', 'went').toUpperCase()), true);
    assert.equal(isRewording(note, other), false);
  });
});

describe('sketchOf', () => {
  it('gives the sketch that stored ledgers hold', () => {
    assert.equal(
      sketchOf(NOTE),
      '_p3Dlcg-JqikoWZ9tuOPceMs51UYSh_OMHAdCvMPrPXUjEeegu0Qt3K3BfEfcKVE',
    );
  });
});

describe('isSameTitle', () => {
  it('ignores punctuation, emoji and case, unless a title has nothing else', () => {
    assert.equal(isSameTitle('周末 Coffee 地图☕️', '周末coffee地图！'), true);
    assert.equal(isSameTitle('周末咖啡地图 1', '周末咖啡地图 2'), false);
    assert.equal(isSameTitle('☕️', '🍵'), false);
  });
});
