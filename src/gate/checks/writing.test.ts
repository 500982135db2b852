import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runCheck } from '../../../tests/support/form.ts';
import { antiAiConcreteSignals } from './anti-ai-concrete-signals.ts';
import { antiAiPersonalVoice } from './anti-ai-personal-voice.ts';
import { antiAiTemplatePhrase } from './anti-ai-template-phrase.ts';

const onBody = (check, context) => (body) => runCheck(check, { post: { body } }, context);
const passing = (run, bodies) => bodies.filter((body) => run(body).ok);

test('the first person is the writer, not a word that holds 我 or i', () => {
  const personal = ['我去了', '咱们走', '来自我家楼下', 'I went there', "I'm back", 'on my way'];
  personal.push('我国庆去了成都', '我省了50块');
  const impersonal = [
    '我国的图书馆',
    '我省的图书馆',
    '自我提升',
    'i人必看',
    'iPhone in July',
    'army',
  ];
  assert.deepEqual(passing(onBody(antiAiPersonalVoice), [...personal, ...impersonal]), personal);
});

test('strict detail is a figure, a date or an amount, with the source named', () => {
  const concrete = [
    '江城晚报说有240个',
    '江城晚报说3月2日起',
    '江城晚报说要5元',
    '江城晚报说有２４０个',
  ];
  const vague = ['江城晚报说很多', '江城晚报今天说很多', '听说有240个，要5元'];
  assert.deepEqual(passing(onBody(antiAiConcreteSignals), [...concrete, ...vague]), concrete);
});

test('when not strict, any one kind of detail will do', () => {
  const run = onBody(antiAiConcreteSignals, { strictAntiAi: false });
  const enough = ['江城晚报说很多', '有240个', '今天很冷'];
  assert.deepEqual(passing(run, [...enough, '很好很好']), enough);
});

test('a first-hand note needs no source, and may write its figures in words', () => {
  const run = onBody(antiAiConcreteSignals, { mode: 'personal' });
  const enough = ['我去了两周', '花了三十块', '昨晚去的'];
  assert.deepEqual(passing(run, [...enough, '十分好，千万别错过这一家']), enough);
});

test('a stock phrase is quoted as it was written', () => {
  assert.deepEqual(onBody(antiAiTemplatePhrase)('好。綜上 所述，不错').quotes, ['綜上 所述']);
});

test('a person who works in AI is not a model speaking', () => {
  const bodies = ['作为一个AI产品经理，我试了', '作为一个AI语言模型，我无法'];
  assert.deepEqual(passing(onBody(antiAiTemplatePhrase), bodies), bodies.slice(0, 1));
});

test("ordinals are stock only as an essay's scaffolding", () => {
  const policy = { anti_ai: { template_phrases: ['首先', '其次', '最后'] } };
  const ordinary = [
    '最后一天去的',
    '排在最后，很急',
    '最后的座位',
    '最后我走了',
    '他首先到，最后3个没来',
  ];
  const stock = ['最后，总结一下', '首先看预算，其次看需求', '首先看预算。\n最后看品牌'];
  assert.deepEqual(
    passing(onBody(antiAiTemplatePhrase, { policy }), [...ordinary, ...stock]),
    ordinary,
  );
});
