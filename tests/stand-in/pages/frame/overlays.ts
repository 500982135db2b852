import { report } from './api.ts';
import { h } from './dom.ts';
import { delays } from './settings.ts';

export function toast(text, duration = delays.toast) {
  const element = h('div.d-new-toast', text);
  document.body.append(element);
  setTimeout(() => element.remove(), duration);
  report('toasts', text);
}

/** Shows the dialog over a mask that takes every click. Returns the function that closes it. */
export function openDialog(dialog) {
  const mask = h('div.d-modal-mask', dialog);
  document.body.append(mask);
  return () => mask.remove();
}
