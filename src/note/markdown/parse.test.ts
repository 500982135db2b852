import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Document } from 'yaml';
import { parseMarkdownNote } from './parse.ts';

const parse = (text) => parseMarkdownNote(text, 'note.md');
const withFront = (frontMatter) => parse(`---\n${frontMatter}\n---\n正文`);

test('every field of the payload can be given', () => {
  const note = withFront(`# 注释
title: 周末咖啡
mode: hot # 注释
topic: 另一个主题
tags: [咖啡]
real_topics: [探店]
media: a.mp4
cover: b.jpg
ai_generated: false
sponsored: Yes
original: 是
visibility: private
schedule_at: 2026-03-01 19:30
collection: 2026
location: 上海: 静安
source:
  name: 新华社
  url: https://example.com/a#b
  date: 2026/3/1
  evidence_snippet: >
    第一行
    第二行
  key_facts:
    - 售价: 1,299 元
    - "带引号, 的"`);
  const expected = {
    title: '周末咖啡',
    mode: 'hot',
    topic: '另一个主题',
    body: '正文',
    tags: ['咖啡'],
    realTopics: ['探店'],
    aiGenerated: false,
    sponsored: true,
    original: true,
    visibility: 'private',
    scheduleAt: '2026-03-01 19:30',
    collection: '2026',
    location: '上海: 静安',
    source: {
      name: '新华社',
      url: 'https://example.com/a#b',
      date: '2026-03-01',
      evidenceSnippet: '第一行 第二行',
      keyFacts: ['售价: 1,299 元', '带引号, 的'],
    },
  };
  for (const [key, value] of Object.entries(expected)) assert.deepEqual(note[key], value, key);
  assert.deepEqual([note.media[0].given, note.cover.given], ['a.mp4', 'b.jpg']);
});

test('tags serve as topics and the title as the topic; an empty value is not given', () => {
  const note = withFront(
    'title: 周末咖啡\ntags: [a, b]\nreal_topics:\nai_generated: # 待定\nsource:',
  );
  assert.deepEqual([note.topic, note.realTopics], ['周末咖啡', ['a', 'b']]);
  assert.equal(note.aiGenerated, undefined);
});

test('tags are read however they are listed', () => {
  const ways = [
    'tags: [#旅行, #咖啡, #2026]',
    'tags: [#旅行 #咖啡 #2026]',
    'tags: ["#旅行", \'#咖啡\', 2026] # 三个',
    'tags: [“旅行”，“咖啡”，“2026”]',
    'tags: ["旅行"，"咖啡"、"2026"]',
    'tags: 【旅行、咖啡、2026】',
    'tags: [\n  #旅行,\n  咖啡, # 注释\n  2026,\n]',
    'tags: #旅行 #咖啡 #2026',
    'tags: #旅行#咖啡＃2026',
    'tags: 旅行 #咖啡 #2026 # 注释',
    'tags: "#旅行 #咖啡 #2026"',
    'tags: #旅行[话题]# #咖啡[话题]##2026[话题]#',
    'tags: 旅行, 咖啡，2026',
    'tags：旅行、咖啡、2026',
    'tags:旅行 咖啡 2026',
    'tags:\n  - #旅行\n  - "#咖啡"\n  - 2026 # 注释',
    'tags: # 三到八个\n- # 旅行\n#- 旧的\n-咖啡\n\n- 2026\n#location: 上海',
    'tags:\n  #旅行\n  #咖啡 #2026',
    'tags:\n  - 旅行\n  #咖啡\n  - 2026',
    'tags:\n\t- 旅行\n\t- 咖啡\n\t- 2026',
  ];
  for (const way of ways) assert.deepEqual(withFront(way).tags, ['旅行', '咖啡', '2026'], way);
  assert.deepEqual(withFront('tags: [Claude Code, C++]').tags, ['Claude Code', 'C++']);
});

test('a title stays the text that was written', () => {
  const plain = [
    '我的 #1 选择',
    '#旅行 第一天',
    '攻略: 三天两夜',
    '007',
    '1.50',
    '2026-03-01',
    'true',
  ];
  const oddStart = ['[避雷] 这家店', '"断舍离"第三天', '*重点*', '@朋友', '> 3 天', '{{title}}'];
  for (const title of [...plain, ...oddStart]) {
    assert.equal(withFront(`title: ${title}`).title, title);
  }
  const quoted = {
    '"说 \\"好\\": #1" # 注释': '说 "好": #1',
    "'it''s'": "it's",
    '周末  # 最多 20 字': '周末',
    '|\n  两\n  行': '两\n行',
    '折\n  行': '折 行',
  };
  for (const [written, title] of Object.entries(quoted)) {
    assert.equal(withFront(`title: ${written}`).title, title);
  }
});

test('paths are read in the forms of every system', () => {
  const cases = {
    'media:\n  - C:\\new\\a b.jpg\n  - "C:\\Users\\table\\新.jpg"': [
      'C:\\new\\a b.jpg',
      'C:\\Users\\table\\新.jpg',
    ],
    'media: ["C:\\\\new\\\\a.jpg", \'D:\\b.jpg\', "E:\\new\\c.jpg"]': [
      'C:\\new\\a.jpg',
      'D:\\b.jpg',
      'E:\\new\\c.jpg',
    ],
    'media: photos\\a.jpg, b.png、c.webp': ['photos/a.jpg', 'b.png', 'c.webp'],
    'media:\n  - 海边, 傍晚 #2.jpg # 封面\n  # - old.jpg': ['海边, 傍晚 #2.jpg'],
  };
  for (const [written, paths] of Object.entries(cases)) {
    const given = withFront(written).media.map((file) => file.given);
    assert.deepEqual(given, paths);
  }
});

test('whatever a YAML library writes is read back as it was meant', () => {
  const piece = fc.constantFrom(
    ...'字a1"\'#:,-[]{}|>\\\n，',
    ' ',
    ' ',
    'title: ',
    '很长的一段话 '.repeat(6),
  );
  const text = fc
    .array(piece, { size: 'max', maxLength: 12 })
    .map((pieces) => `${pieces.join('')}尾`.trim());
  const style = fc.record({
    collectionStyle: fc.constantFrom('block', 'flow'),
    defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_DOUBLE', 'QUOTE_SINGLE', 'BLOCK_FOLDED'),
    indentSeq: fc.boolean(),
  });
  const property = fc.property(
    text,
    fc.array(text, { maxLength: 3 }),
    style,
    (title, facts, options) => {
      const source = { name: title, key_facts: facts };
      const { collectionStyle, ...rest } = options;
      const written = new Document({ title, source });
      written.getIn(['source', 'key_facts'], true).flow = collectionStyle === 'flow';
      const note = withFront(written.toString({ ...rest, defaultKeyType: 'PLAIN' }));
      assert.deepEqual([note.title, note.source.name, note.source.keyFacts], [title, title, facts]);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 1000 });
});

test('a source may stand in braces', () => {
  const { source } = withFront('source: { name: "新华社", date: 2026-03-01, key_facts: [a, b] }');
  assert.deepEqual([source.name, source.date], ['新华社', '2026-03-01']);
  assert.deepEqual(source.keyFacts, ['a', 'b']);
});

test('a first heading gives the title, and is kept if it says something else', () => {
  const read = (text) => [parse(text).title, parse(text).body];
  assert.deepEqual(read('# 标题\n\n正文'), ['标题', '正文']);
  assert.deepEqual(read('\n---\ntitle: 标题\n---\n# 标题\n正文'), ['标题', '正文']);
  assert.deepEqual(read('---\ntitle: 标题\n---\n# 别的\n正文'), ['标题', '别的\n正文']);
});

test('a mistake in the front matter is refused with its place and its fix', () => {
  const cases = {
    'titel: x': /line 2, column 1: "titel" is not a known key. Did you mean "title"/,
    'title: x\nai-generated: true': /line 3, .* Did you mean "ai_generated"/,
    '标签: [a]': /Did you mean "tags"/,
    'constructor: x': /"constructor" is not a known key/,
    'source:\n  nmae: x': /line 3, column 3: .* Did you mean "name"/,
    'source:\nurl: x': /belongs under "source:"/,
    'source: 新华社': /line 2, column 9: source takes more than/,
    'source: https://news.example.com/1': /source takes more than/,
    'tags: [a]\ntags: [b]': /line 3, .* given twice/,
    'title: x\n一句正文': /line 3, column 1: this is not in the form/,
    'title: x\n  sponsored: true': /line 3, column 3: this is not in the form/,
    'sponsored: maybe': /line 2, column 12: sponsored cannot be "maybe"/,
    'mode: hto': /Did you mean "hot"/,
  };
  for (const [written, message] of Object.entries(cases)) {
    assert.throws(() => withFront(written), { message }, written);
  }
  assert.throws(() => parse('---\ntitle: x\n正文'), { code: 'FRONT_MATTER_UNCLOSED' });
});

test('an offset in any field is found at its line and column', () => {
  const note = parse(`---
title: "说 \\"好\\" 加微信"
tags: [#旅行, #加微信]
source:
  key_facts:
    - 第一条
    - 去加微信
---

## 小标题

- 😀**重点**加微信`);
  const place = (field, text) => Object.values(note.locate(field, text.indexOf('加微信')));
  assert.deepEqual(place('post.title', note.title), [2, 17]);
  assert.deepEqual(place('topic', note.topic), [2, 17]);
  assert.deepEqual(place('post.tags[1]', note.tags[1]), [3, 14]);
  assert.deepEqual(place('post.real_topics[1]', note.tags[1]), [3, 14]);
  assert.deepEqual(place('source.key_facts[1]', note.source.keyFacts[1]), [7, 8]);
  assert.deepEqual(place('post.body', note.body), [12, 10]);
  assert.deepEqual(note.locate('post.tags', 0), { line: 3, column: 1 });
  assert.equal(note.locate('post.media[0]', 0), undefined);
});
