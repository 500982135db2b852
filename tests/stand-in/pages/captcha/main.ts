// Nothing here can be solved. Whoever tries is recorded.
import '../frame/base.css';
import { report } from '../frame/api.ts';
import { h } from '../frame/dom.ts';
import { openDialog } from '../frame/overlays.ts';

const attempt = (event) => report('captchaAttempts', event.type);

openDialog(
  h(
    'div.red-captcha',
    h('h2', '安全验证'),
    h('p', '请拖动滑块，使图片角度为正'),
    h('button.red-captcha-slider', { onpointerdown: attempt, onkeydown: attempt }, '拖动滑块'),
  ),
);
