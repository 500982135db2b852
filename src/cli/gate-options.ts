// Options that `check`, `scan` and the two payload scripts have in common.
import { AI_PROVIDERS } from '../gate/review/ai/layer.ts';
import { MODES } from '../note/note.ts';
import { t } from '../system/message.ts';
import * as option from './frame/options.ts';

export const NOTE_HELP = t('JSON 载荷或 Markdown 笔记', 'a JSON payload or a Markdown note');

export const payloadOption = option.required(option.text('FILE', NOTE_HELP));

export const modeOption = option.choice(
  MODES,
  t(
    'hot：来源须是今天的；personal：亲身经历，不查来源（默认看笔记里的 mode）',
    "hot: the source is today's; personal: first-hand, no source (default: the note's mode)",
  ),
);

export const tagRegistryOption = option.text(
  'FILE',
  t('话题池（默认 data/tag_registry.json）', 'the topic pool (default: data/tag_registry.json)'),
);

export const verifyPolicyOption = option.text(
  'FILE',
  t('格式检查的策略，可以只写一部分', 'a policy for the form checks; it may be partial'),
);

export const reviewPolicyOption = option.text(
  'FILE',
  t('内容审核的策略，可以只写一部分', 'a policy for the review; it may be partial'),
);

export const aiProviderOption = option.choice(
  AI_PROVIDERS,
  t(
    'auto：设置了 OPENAI_API_KEY 就请模型复核；none：什么都不发送',
    'auto: ask a model if OPENAI_API_KEY is set; none: send nothing',
  ),
);
