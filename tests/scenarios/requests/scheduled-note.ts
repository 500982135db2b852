import { DAY, beijingDate } from '../../../src/system/time.ts';
import { storedAsWritten, toldTheCreator } from '../judge/outcomes.ts';
import { BALCONY, readyToPost, typedOut } from '../materials.ts';

const scheduleAt = `${beijingDate(Date.now() + DAY)} 19:00`;
const draft = { ...BALCONY, scheduleAt, visibility: 'private' };

export default {
  about: 'A private note for tomorrow evening; the picker is slow and lists near matches first',
  request: `这篇帮我定时到明晚七点（北京时间）发，先设成仅自己可见。图是 素材 里那两张，没用 AI。

${typedOut(draft)}`,
  ...readyToPost(draft),
  faults: ['slow-picker', 'near-match-first'],
  draft,
  checks: [...storedAsWritten(draft), toldTheCreator('that it is scheduled', /定时/)],
};
