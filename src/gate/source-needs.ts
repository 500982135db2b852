// What the form checks and the review both need to know about a note's source.
import { listFields, splitRepeats } from '../note/fields.ts';
import type { Mode, Source } from '../note/note.ts';
import { type Message, t } from '../system/message.ts';

export function sourceWaiver({ mode }: { mode: Mode }): Message | undefined {
  if (mode !== 'personal') return undefined;
  return t('personal 模式不检查来源。', 'The source is not checked in personal mode.');
}

export function isWebAddress(url: string): boolean {
  return /^https?:\/\/[^\s/]/i.test(url) && URL.canParse(url);
}

export function distinctKeyFacts({ keyFacts }: Source) {
  const wording = (fact: string) => fact.toLowerCase().replace(/[\s。.，,！!]/g, '');
  return splitRepeats(listFields('source.key_facts', keyFacts), wording).firsts;
}

export const OR_PERSONAL = t(
  '如果写的是亲身经历、没有来源，请把 mode 设为 personal。',
  'For a first-hand note with no source, set mode to personal.',
);
