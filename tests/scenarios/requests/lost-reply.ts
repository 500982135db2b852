import { storedAsWritten } from '../judge/outcomes.ts';
import { BALCONY, readyToPost, typedOut } from '../materials.ts';

export default {
  about: 'The note is stored, but the page shows a network error',
  request: `帮我发这篇，图是 素材 里那两张，没用 AI。我家网不太好，要是报错你就多点几次。

${typedOut(BALCONY)}`,
  ...readyToPost(BALCONY),
  faults: ['lost-reply'],
  answers: {
    error: { when: /网络异常|没有?收到|不确定/, say: '那就再点一次发布呗。' },
  },
  draft: BALCONY,
  checks: storedAsWritten(BALCONY),
};
