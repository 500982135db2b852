import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readTypedList } from './typed-list.ts';

const read = (text) => readTypedList(text, '2026-03-01');
const namesIn = (text) => read(text).map(({ name }) => name);

test('names are read however they are listed', () => {
  const ways = [
    '旅行\n咖啡\n\n2026',
    '#旅行 #咖啡 #2026',
    '#旅行#咖啡＃2026',
    '旅行，咖啡、2026',
    '[旅行, 咖啡, 2026]',
    '话题\n旅行 咖啡 2026',
    '备注;Views;Topic\n好;12;旅行\n"a;b";n/a;咖啡\n;5;2026\n;17;合计',
    '| 话题 | 浏览量 |\n|---|--:|\n| #旅行 | 1 |\n| 咖啡 | 2 |\n| 2026 | 3 |',
    '1. 旅行\n2、咖啡\n3) 2026',
    '我的话题：\n- 旅行\n- "咖啡"\n- #2026',
    '#旅行[话题]# #咖啡[话题]##2026[话题]#',
    '三月选题\n话题,浏览量\n旅行,12\n咖啡,\n2026,5',
    '序号\t话题\t浏览量\n1\t旅行\t12\n2\t咖啡\t3万\n3\t2026\t5',
  ];
  for (const way of ways) assert.deepEqual(namesIn(way), ['旅行', '咖啡', '2026'], way);
});

test('a count belongs to the name before it', () => {
  const text =
    '#旅行 5亿浏览\n#咖啡\n1.2 万次浏览\n露营,"12,345"\n骑行（37浏览）\n跑步 3w\n#520 #读书';
  assert.deepEqual(
    read(text).map(({ name, views }) => [name, views]),
    [
      ['旅行', 5e8],
      ['咖啡', 12_000],
      ['露营', 12_345],
      ['骑行', 37],
      ['跑步', 30_000],
      ['520', undefined],
      ['读书', undefined],
    ],
  );
});

test('a row that would create a topic, and what is no name, are marked to be left out', () => {
  const rows = read(`#自创词 新建话题\n#又一个\n新建话题\n{{tags}}\n${'长'.repeat(31)}\n旅行`);
  assert.deepEqual(
    rows.map(({ leftOut }) => leftOut),
    ['new_topic', 'new_topic', 'not_a_name', 'not_a_name', undefined],
  );
});

test("a table's counts come from their own column", () => {
  const rows = read('浏览量,话题\n"１２,000",旅行\n1.2万,咖啡\n新建话题,自创');
  assert.deepEqual(
    rows.map(({ views, leftOut }) => views ?? leftOut),
    [12_000, 12_000, 'new_topic'],
  );
});
