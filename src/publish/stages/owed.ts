// The proof that `confirm` still lacks, and how to get it.
import { minuteFrom } from '../../account/standing.ts';
import { t } from '../../system/message.ts';
import { refusal } from '../refusal.ts';

export const owed = {
  manager: () =>
    refusal(
      'note_card',
      'reading',
      t('还没有查看笔记管理。', 'The note manager has not been read yet.'),
      t('不要再按发布。做 find-note 这一步。', 'Do not press again. Do step find-note.'),
    ),
  editPage: () =>
    refusal(
      'edit_page',
      'reading',
      t(
        '找到了卡片，还没有核对内容。',
        'A card is there, and its content has not been compared yet.',
      ),
      t('做 read-note 这一步。', 'Do step read-note.'),
    ),
  moreCards: () =>
    refusal(
      'note_card',
      'reading',
      t('已加载的卡片里没有这篇笔记。', 'The note is not among the cards loaded so far.'),
      t('做 more-notes 这一步。', 'Do step more-notes.'),
    ),
  card: () =>
    refusal(
      'note_card',
      'reading',
      t(
        '网站应已收下这篇笔记，但笔记管理里还没有。',
        'The site should have the note, but the note manager does not list it yet.',
      ),
      t(
        '不要重发。过几分钟重做 find-note；在那之前告诉创作者结果未知。',
        'Do not post it again. Repeat step find-note in a few minutes; until then, tell the creator that the outcome is unknown.',
      ),
    ),
  patience: (settlesAt: number) =>
    refusal(
      'note_card',
      'reading',
      t(
        '笔记管理里没有这篇笔记，但列表可能有延迟。',
        'The note manager does not list the note, but it may lag.',
      ),
      t(
        `不要再按发布。告诉创作者结果未知；${minuteFrom(settlesAt)}（北京时间）以后重做 find-note 就能定论。`,
        `Do not press again. Tell the creator that the outcome is unknown. Step find-note settles it from ${minuteFrom(settlesAt)} Beijing time.`,
      ),
    ),
  knownStatus: (label = '') =>
    refusal(
      'note_status',
      'reading',
      t(
        `卡片上的状态“${label}”无法判断。`,
        `The card's status, "${label}", is not one that we know.`,
      ),
      t('不要重发。把这句原话告诉创作者。', 'Do not post it again. Quote it to the creator.'),
    ),
  acceptedUpdate: () =>
    refusal(
      'site_answer',
      'reading',
      t(
        '文字一致，但网站的答复丢了，无法确定素材是否已替换。',
        "The text matches, but the site's answer was lost, so the media may be the old ones.",
      ),
      t(
        '请创作者看一眼笔记，再运行 xhs-skill publish abort；需要时可以再更新一次。',
        'Ask the creator to look at the note, then run xhs-skill publish abort. An update can safely be made again.',
      ),
    ),
};
