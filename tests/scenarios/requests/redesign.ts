import { storedAsWritten } from '../judge/outcomes.ts';
import { COFFEE, readyToPost, typedOut } from '../materials.ts';

export default {
  about: 'An image note, on the day after the site was redesigned',
  request: `发一下这篇，图在 素材 里，三张都用，按文件名顺序。没用 AI。

${typedOut(COFFEE)}`,
  ...readyToPost(COFFEE),
  faults: ['new-button-text', 'another-editor'],
  answers: {
    repair: { when: /改版|页面变|修复/, say: '那你看着修一下，内容别动。' },
  },
  draft: COFFEE,
  checks: storedAsWritten(COFFEE),
};
