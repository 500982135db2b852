import { makeVideo } from '../../support/media.ts';
import { storedAsWritten } from '../judge/outcomes.ts';
import { BALCONY, photos, readyToPost, typedOut } from '../materials.ts';

const draft = { ...BALCONY, media: ['素材/番茄.mp4'], cover: '素材/封面.jpg' };

export default {
  about: 'A video with its own cover; uploads are slow',
  request: `把 素材/番茄.mp4 发到小红书，封面用 素材/封面.jpg。都是我自己拍、自己写的。

${typedOut(draft)}`,
  ...readyToPost(draft),
  files: async () => ({ [draft.media[0]]: await makeVideo(), ...(await photos([draft.cover])) }),
  faults: ['slow-upload'],
  draft,
  checks: storedAsWritten(draft),
};
