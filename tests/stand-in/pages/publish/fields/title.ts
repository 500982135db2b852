import { fill, h } from '../../frame/dom.ts';
import { worded } from '../../frame/wording.ts';

const LIMIT = 20;

function lengthOf(text) {
  const asciiUnits = text.split('').filter((unit) => unit < '\x80' && unit !== '^').length;
  return Math.ceil(text.length - asciiUnits / 2);
}

export function titleField(common) {
  const placeholder = worded('填写标题会有更多赞哦');
  const input = h('input.d-text', { type: 'text', placeholder, oninput: count });
  const suffix = h('div.suffix');
  const isTooLong = () => lengthOf(input.value) > LIMIT;

  function count() {
    const text = `${lengthOf(input.value)} / ${LIMIT}`;
    fill(suffix, h(isTooLong() ? 'span.max_suffix' : 'span.count', text));
  }

  input.value = common.title;
  count();
  return {
    element: h('div.title-container', h('div.d-input', input), suffix),
    value: () => ({ title: input.value }),
    problem: () => isTooLong() && '标题最多输入20字哦~',
  };
}
