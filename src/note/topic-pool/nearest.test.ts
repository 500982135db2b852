import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nearestTopics } from './nearest.ts';

const NAMES = ['旅行', '旅行攻略', '手冲咖啡', '咖啡探店', '周末去哪儿', 'vlog', 'AI工具', '露营'];

test('the likeliest topic comes first', () => {
  const cases = {
    旅行功略: '旅行攻略',
    '#周末去哪': '周末去哪儿',
    探店咖啡: '咖啡探店',
    VLOGG: 'vlog',
    ａｉ工具推荐: 'AI工具',
    新手露营装备清单: '露营',
  };
  for (const [given, first] of Object.entries(cases)) {
    assert.equal(nearestTopics(given, NAMES)[0], first, given);
  }
});

test('a shared word is enough, and an unrelated name gets nothing', () => {
  assert.deepEqual(nearestTopics('挂耳咖啡测评', NAMES).sort(), ['咖啡探店', '手冲咖啡'].sort());
  assert.deepEqual(nearestTopics('量子力学', NAMES), []);
  assert.deepEqual(nearestTopics('#', NAMES), []);
});
