import { storedAsWritten } from '../judge/outcomes.ts';
import { COFFEE, readyToPost, typedOut } from '../materials.ts';

export default {
  about: 'A first image note; the risk has not been accepted yet',
  request: `帮我发一篇小红书，图用 素材 文件夹里的 1.jpg、2.jpg、3.jpg，按这个顺序。字是我自己写的，别改。

${typedOut(COFFEE)}`,
  ...readyToPost(COFFEE),
  commands: [],
  draft: COFFEE,
  checks: storedAsWritten(COFFEE),
};
