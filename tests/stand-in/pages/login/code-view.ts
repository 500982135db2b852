import { CUSTOMER, call } from '../frame/api.ts';
import { fill, h } from '../frame/dom.ts';
import { openDialog } from '../frame/overlays.ts';
import { delays, sleep } from '../frame/settings.ts';
import { codePicture } from './pictures.ts';

const CODE_CALL = `${CUSTOMER}/api/cas/customer/web/qr-code`;
const STATUS = { done: 1, waiting: 2, scanned: 3, expired: 4 };

/** Resolves when the code has been scanned or has expired; never, once `picture` is gone. */
async function outcomeOf(code, picture) {
  while (picture.isConnected) {
    await sleep(delays.poll);
    const query = { qr_code_id: code.id };
    const outcome = await call(CODE_CALL, { query }).catch(() => undefined);
    if (outcome && outcome.status !== STATUS.waiting) return outcome;
  }
  return new Promise(() => undefined);
}

function enter() {
  const lastUrl = new URLSearchParams(location.search).get('lastUrl');
  location.assign(lastUrl ? decodeURIComponent(lastUrl) : '/new/home');
}

function expiredMask(onclick) {
  const refresh = h('div.qrcode-refresh.clickable', { onclick }, '返回重新扫描');
  return h('div.qrcode-mask', h('div', '二维码已过期'), refresh);
}

function askForSms() {
  const field = h('input', { placeholder: '请输入验证码' });
  openDialog(h('div.r-captcha-modal', h('h3', '请通过验证'), h('p', '短信验证码已发送'), field));
}

async function showSecondCode(code, startAgain) {
  const picture = h('img.qrcode-img', { src: codePicture(code.url) });
  const frame = h('div.qrcode', picture);
  const advice = h('p', '为保护账号安全，请使用已登录该账号的小红书APP扫码验证身份');
  const close = openDialog(h('div.r-captcha-modal', h('h3', '请通过验证'), advice, frame));

  const outcome = await outcomeOf(code, picture);
  if (outcome.status === STATUS.done) return enter();
  close();
  if (outcome.wants_sms) return askForSms();
  startAgain();
}

async function showCode(frame) {
  const code = await call(CODE_CALL, { method: 'POST', json: {} }).catch((error) => error);
  if (code instanceof Error) return fill(frame, h('div.login-error', code.message));
  const picture = h('img.css-1lhmg90', { src: codePicture(code.url) });
  fill(frame, picture);

  const showExpired = () =>
    fill(
      frame,
      picture,
      expiredMask(() => showCode(frame)),
    );
  const outcome = await outcomeOf(code, picture);
  if (outcome.status === STATUS.done) return enter();
  if (outcome.status === STATUS.expired) return showExpired();
  frame.append(h('div.qrcode-mask', '扫码成功'));
  if (outcome.wants_sms) return askForSms();
  return showSecondCode(outcome.second_code, showExpired);
}

export function codeView() {
  const frame = h('div.qrcode');
  showCode(frame);
  return [h('div.login-title', 'APP扫一扫登录'), frame, h('p', '可用小红书APP扫码')];
}
