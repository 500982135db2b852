import { t } from '../../system/message.ts';
import { either, inSentence } from './engine/context.ts';
import type { Context, Rule } from './engine/rule.ts';

const QUESTION_REACH = 4;

/** `怎么买？看置顶` is two sentences and one hint. */
const answersBuyer: Context = (cue, passage) => {
  const { start } = passage.sentenceOf(cue);
  const question = { start: start - QUESTION_REACH, end: start };
  return passage.text[start - 1] === '?' && passage.wordsIn(question, 'hints.wanted')[0];
};

export const privateChannelHint: Rule = {
  id: 'private_channel_hint',
  taxonomyId: 'content.diversion.hint',
  title: t('暗示私信或看主页', 'Hints to write privately or look at the profile'),
  basis:
    'Xiaohongshu diversion rules, kinds 2 and 5: prompts and hints that lead to a deal or a contact out of sight.',
  message: t(
    '这是在暗示读者私信或去主页获取东西。',
    'This hints that readers can get something by writing privately or from your profile.',
  ),
  fix: t(
    '删掉这句暗示，把内容直接写进笔记，或挂小红书的商品。',
    "Remove the hint. Put the information in the note, or attach a product of the platform's shop.",
  ),
  signs: [
    { level: 'high', cues: ['hints.outright'], isHardBlock: true },
    { level: 'high', cues: ['hints.coded', 'hints.solicitation'] },
    {
      level: 'high',
      cues: ['hints.message', 'hints.profile'],
      needs: [either(inSentence('hints.wanted'), answersBuyer)],
    },
    {
      level: 'medium',
      cues: ['hints.message', 'hints.profile'],
      unless: [inSentence('hints.own_notes')],
    },
  ],
  examples: {
    fail: ['想要链接的私信我', '私信领取全套资料', '购买方式看主页'],
    pass: ['好多人私信问我怎么做', '有写错的地方可以私信我', '不要私信问价格，我不卖东西'],
  },
};
