import { h } from '../../frame/dom.ts';
import { openDialog } from '../../frame/overlays.ts';
import { toggle } from '../controls.ts';

function askForAgreement(onAgree) {
  const agree = () => {
    close();
    onAgree();
  };
  const confirm = h('button.primary', { disabled: '', onclick: agree }, '声明原创');
  const box = h('input', { type: 'checkbox', onchange: () => (confirm.disabled = !box.checked) });
  const close = openDialog(
    h(
      'div.d-modal',
      h('h3', '笔记完成原创声明后，将获得原创标记'),
      h('p', h('label.d-checkbox.clickable', box, '我已阅读并同意《原创声明须知》')),
      h('div.row', h('button', { onclick: () => close() }, '取消'), confirm),
    ),
  );
}

export function originalField(common) {
  const control = toggle(common.original, () => {
    if (control.isOn()) control.set(false);
    else askForAgreement(() => control.set(true));
  });
  return {
    element: h('div.custom-switch-card.setting', h('span', '原创声明'), control.element),
    value: () => ({ original: control.isOn() }),
  };
}
