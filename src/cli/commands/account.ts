import { RISK_NOTICE } from '../../account/risk.ts';
import { ADVISED_REST_DAYS, readAccount } from '../../account/state.ts';
import { t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';
import { historyOutcome, statusOutcome } from '../views/account.ts';

const loadCare = () => import('../../account/care.ts');
const { least, most } = ADVISED_REST_DAYS;

export const commands = [
  defineCommand({
    name: 'account status',
    summary: t('查看发布节奏和下次可发的时间', 'show the pace and the next allowed time'),
    run: ({ account, now }) => statusOutcome(readAccount(account), now),
  }),
  defineCommand({
    name: 'account history',
    summary: t('列出计入节奏的笔记', 'list the posts that count against the pace'),
    options: {
      limit: option.withDefault(
        option.integer(t('最多列出几篇（默认 20）', 'how many (default: 20)'), { min: 1 }),
        20,
      ),
    },
    run: ({ account, options }) => historyOutcome(readAccount(account), options.limit),
  }),
  defineCommand({
    name: 'account accept-risk',
    summary: t(
      '记下创作者已知晓并接受由智能体代发的风险',
      'record that the creator knows and accepts the risk of an agent posting',
    ),
    async run({ account, now }) {
      const state = await (await loadCare()).acceptRisk(account, now);
      const news = t(
        '已记下：创作者知晓并接受这一风险。',
        'Recorded: the creator accepts this risk.',
      );
      return statusOutcome(state, now, RISK_NOTICE, news);
    },
  }),
  defineCommand({
    name: 'account record',
    summary: t('记下一篇在别处发布的笔记', 'log a post made elsewhere'),
    options: {
      at: option.required(
        option.time(t('发布时间（北京时间）', 'when it went out (Beijing time)')),
      ),
      title: option.text('TEXT', t('标题', 'its title')),
      scheduled: option.flag(t('它是定时笔记，还没发出', 'it is scheduled and not out yet')),
    },
    async run({ account, now, options }) {
      const state = await (await loadCare()).recordPost(account, now, options);
      return statusOutcome(state, now, t('已记下这篇笔记。', 'The post is recorded.'));
    },
  }),
  defineCommand({
    name: 'account rest',
    summary: t('让账号休息几天，不能提前结束', 'rest the account; a rest cannot be cut short'),
    options: {
      days: option.required(
        option.integer(
          t(`天数；限流后建议 ${least} 到 ${most} 天`, `${least} to ${most} after throttling`),
          { min: 1, max: 30 },
        ),
      ),
    },
    async run({ account, now, options }) {
      return statusOutcome(await (await loadCare()).rest(account, now, options.days), now);
    },
  }),
  defineCommand({
    name: 'account pause',
    summary: t('暂停发布，直到恢复', 'stop all posting until resumed'),
    options: { reason: option.text('TEXT', t('原因', 'why')) },
    async run({ account, now, options }) {
      return statusOutcome(await (await loadCare()).pause(account, now, options.reason ?? ''), now);
    },
  }),
  defineCommand({
    name: 'account resume',
    summary: t('结束暂停（不结束休息）', 'end a pause (not a rest)'),
    async run({ account, now }) {
      const state = await (await loadCare()).resume(account, now);
      return statusOutcome(state, now, t('账号不再暂停。', 'The account is not paused.'));
    },
  }),
  defineCommand({
    name: 'account rebind',
    summary: t('网站昵称改了：下次读取时记住新昵称', 'take a new nickname from the next reading'),
    async run({ account, now }) {
      const state = await (await loadCare()).unbind(account, now);
      const news = t(
        '下次读取笔记管理时会记住新昵称；发布记录保留。',
        'The next reading of the note manager gives the nickname. The history stays.',
      );
      return statusOutcome(state, now, news);
    },
  }),
];
