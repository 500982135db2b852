import { h } from '../../frame/dom.ts';
import { option, select } from '../controls.ts';

const CODES = { 公开可见: 0, 仅自己可见: 1, 仅互关好友可见: 4 };

export function visibilityField(common) {
  const labels = Object.keys(CODES);
  const row = (label) => option('div.custom-option', () => control.choose(label), label);
  const first = labels.find((label) => CODES[label] === common.privacy_info.type);
  const control = select('', first, () => h('div.d-options-wrapper', labels.map(row)));
  return {
    element: h('div.permission-card-wrapper.setting', control.element),
    value: () => ({ privacy_info: { type: CODES[control.chosen()] } }),
  };
}
