import '../frame/base.css';
import './login.css';
import { fill, h } from '../frame/dom.ts';
import { codeView } from './code-view.ts';
import { switchPicture } from './pictures.ts';

const smsView = () => [
  h('div.login-title', '短信登录'),
  h('input', { placeholder: '手机号' }),
  h('input', { placeholder: '验证码' }),
  h('button.primary', '登 录'),
];

const view = h('div.login-view', smsView());
let showsCode = false;

function switchView() {
  showsCode = !showsCode;
  fill(view, showsCode ? codeView() : smsView());
}

document.body.append(
  h('header.header', h('span.logo', '创作服务平台')),
  h(
    'div.login-box-container',
    h('img.css-wemwzq.clickable', { src: switchPicture(), onclick: switchView }),
    view,
  ),
);
