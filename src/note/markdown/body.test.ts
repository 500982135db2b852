import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseBody } from './body.ts';
import { plainText } from './plain-text.ts';

const linesOf = (text) => parseBody({ text, offset: 0 });
const shown = (text) => plainText(linesOf(text)).text;

test('markup goes and its words stay', () => {
  const cases = {
    '## 小标题 ##': '小标题',
    '**粗体。**后文': '粗体。后文',
    '前文**“引号”**后文': '前文“引号”后文',
    '**注意：**别空腹，*真的*，***很重要***': '注意：别空腹，真的，很重要',
    '**跨两\n行的粗体**': '跨两\n行的粗体',
    '用 `a*b*c` 和 `` `x` ``': '用 a*b*c 和 `x`',
    '- 一\n* 二\n  + 三': '• 一\n• 二\n  • 三',
    '3. 三\n3) 还是三': '3. 三\n3) 还是三',
    '- [ ] 没做\n- [x] 做了': '☐ 没做\n☑ 做了',
    '> 引用\n>\n>也是\n> > - 嵌套': '引用\n\n也是\n• 嵌套',
    '```js\n  a = **b**\n\n# c\n```': '  a = **b**\n\n# c',
    '| 店 | 价 |\n|---|--:|\n| **A** | 18 |': '店 | 价\nA | 18',
    '1\\. 不是列表 \\*星\\* A&amp;B': '1. 不是列表 *星* A&B',
    '行尾空格  \n反斜杠\\\n结束': '行尾空格\n反斜杠\n结束',
  };
  for (const [written, expected] of Object.entries(cases)) assert.equal(shown(written), expected);
});

test('what only looks like markup stays as it was written', () => {
  const kept = [
    '第一行\n第二行\n\n\n空了两行',
    '#旅行 #咖啡',
    '上一段\n    缩进的一段\n\u3000\u3000全角缩进',
    '上一行\n---\n下一行\n-\n再下一行',
    '牛奶*2 鸡蛋*3，30*40*50cm，A*B*C',
    '电话138****5678，尾号****1234，2**10 和 3**4',
    '开心(*^▽^*) ^_^ 哈 ^_^ T_T \\(^o^)/',
    '>_< 好难\n>5000元的不考虑',
    '好吃~~真的好吃~~ 原价~~199~~现价99',
    'my_file_name 在 C:\\new\\table 里',
    '[笑哭R](真的) {{first_hand}}',
    '```\n没有结束的代码块',
    '| 不是 | 表格 |',
  ];
  for (const written of kept) assert.equal(shown(written), written);
});

test('links, images and HTML stay where the gate can see them', () => {
  const kept = [
    '[点这里](https://example.com/a_b_c "标题")',
    '![图](https://example.com/a.png)',
    '<https://example.com>',
    '看[这里][1]\n\n[1]: https://example.com',
    '<a href="https://example.com">点</a>\n<!-- 加微信 -->',
  ];
  for (const written of kept) assert.equal(shown(written), written);
});

test('styles reach the spans', () => {
  const [{ spans }] = linesOf('平**粗*斜***`码` ~~删~~');
  const styled = (style) => spans.filter((span) => span[style]).map((span) => span.text);
  assert.deepEqual(styled('strong'), ['粗', '斜']);
  assert.deepEqual(styled('emphasis'), ['斜']);
  assert.deepEqual(styled('code'), ['码']);
  assert.deepEqual(styled('struck'), ['删']);
});

test('whatever the markup, every word is kept once and maps back to its own place', () => {
  const marks = ['*', '**', '_', '~~', '`', '```', '\\', '\n', '\n\n', ' ', '# ', '- ', '> ', '|'];
  const others = ['\n|-|\n', '[', '](', ')', '<', '&amp;', '。', '😀', '\t', '字', '字', '字'];
  const pieces = fc.array(fc.constantFrom(...marks, ...others), { maxLength: 40, size: 'max' });
  const property = fc.property(pieces, (parts) => {
    // Each word gets a character of its own, so a wrong offset cannot pass by luck.
    const written = parts
      .map((part, at) => (part === '字' ? String.fromCharCode(0x4e00 + at) : part))
      .join('');
    const { text, offsetOf } = plainText(linesOf(written));
    const wordsOf = (words) => [...words.matchAll(/[\u4E00-\u4EFF]/g)];
    assert.deepEqual(
      wordsOf(text).map((word) => offsetOf(word.index)),
      wordsOf(written).map((word) => word.index),
    );
  });
  fc.assert(property, { seed: 6, numRuns: 3000 });
});
