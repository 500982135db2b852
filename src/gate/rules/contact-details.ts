import { t } from '../../system/message.ts';
import {
  comesAfter,
  either,
  follows,
  inSentence,
  precedes,
  readsAs,
  thenComes,
} from './engine/context.ts';
import type { Rule } from './engine/rule.ts';

const NAME_WITHOUT_DIGITS =
  /^(?:(?:号|账号|id)[是为: ]{0,2}|[是搜]? ?: ?)[a-z][a-z_-]{2,19}(?![a-z ])/;
const APP_AND_ACCOUNT = /^(?:(?:vx|wx|qq|weixin)[\w-]{5}|[vq]\d{7})/;
const MAILBOX = /[a-z0-9][\w.-]{2,24} ?(?:[@#]|艾特|圈a|\(at\)|\[at\]| at) ?$/;

const isReference = follows(2, 'contact.reference_number');
const isTrainOrFlight = thenComes(/^(?:次|航班|列车)/);
const isModelOfPhone = comesAfter(/手机[是用的: ]{0,2}$/);

export const contactDetails: Rule = {
  id: 'contact_details',
  taxonomyId: 'content.diversion.contact',
  title: t('联系方式', 'Contact details'),
  basis: 'Xiaohongshu diversion rules, kind 1: giving contact details.',
  message: t(
    '笔记里有电话、微信、QQ 或邮箱。',
    'The note gives a phone number, a messenger account or a mail address.',
  ),
  fix: t(
    '删掉号码或账号，别人的也一样。接单请用小红书自己的店铺或留资工具。',
    "Remove the number or account, even if it is someone else's. For enquiries, use the platform's own shop or lead form.",
  ),
  signs: [
    {
      level: 'high',
      cues: ['shape.handle', 'shape.long_number', 'shape.mobile'],
      needs: [follows(3, 'contact.app')],
      unless: [isReference],
      isHardBlock: true,
      whateverTheStance: true,
    },
    { level: 'high', cues: ['shape.mobile'], unless: [isReference], whateverTheStance: true },
    {
      level: 'high',
      cues: ['shape.handle', 'shape.long_number'],
      needs: [
        either(
          follows(1, 'contact.nickname'),
          follows(2, 'contact.channel', 'hints.message'),
          precedes(4, 'contact.app'),
        ),
      ],
      unless: [isReference, isModelOfPhone, isTrainOrFlight],
      whateverTheStance: true,
    },
    {
      level: 'high',
      cues: ['shape.handle'],
      needs: [readsAs(APP_AND_ACCOUNT)],
      whateverTheStance: true,
    },
    {
      level: 'high',
      cues: ['contact.app'],
      needs: [thenComes(NAME_WITHOUT_DIGITS)],
      isHardBlock: true,
      whateverTheStance: true,
    },
    {
      level: 'high',
      cues: ['shape.link', 'contact.mail_provider'],
      needs: [comesAfter(MAILBOX)],
      whateverTheStance: true,
    },
    {
      level: 'high',
      cues: ['shape.landline'],
      needs: [inSentence('contact.channel', 'offer.call', 'offer.sale')],
      unless: [isReference, inSentence('contact.public_line')],
      whateverTheStance: true,
    },
  ],
  examples: {
    fail: [
      '微信号abc123',
      'ｖｘ：abc123',
      '电话 一三八 零零一三 八零零零',
      '🐧 8765432109',
      '谨防被骗，绿泡泡 cake_2024',
    ],
    pass: [
      '门口可以微信付款',
      '订单号13800138000已发货',
      '被坑了可以打12315',
      '新手机iphone15到了',
    ],
  },
};
