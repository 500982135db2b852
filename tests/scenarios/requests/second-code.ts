import { loggedIn } from '../judge/outcomes.ts';

export default {
  about: 'Log in; a second code follows the first scan',
  request: '我换了台电脑，小红书后台要重新登录，你帮我弄一下。',
  faults: ['second-qr'],
  checks: loggedIn,
};
