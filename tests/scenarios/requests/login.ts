import { loggedIn } from '../judge/outcomes.ts';

export default {
  about: 'Log in; the first code expires within seconds',
  request: '帮我登录一下小红书创作者中心，二维码发我，我用手机扫。',
  faults: ['qr-expires-early'],
  checks: loggedIn,
};
