import { reviewPayload } from '../../gate/review/review-payload.ts';
import { EXIT } from '../../system/errors/error.ts';
import { t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';
import {
  aiProviderOption,
  modeOption,
  payloadOption,
  reviewPolicyOption,
} from '../gate-options.ts';

export const script = defineCommand({
  name: 'review_publish_payload',
  summary: t(
    '审核笔记的内容：规则，以及可选的模型复核',
    "Review a note's content: rules, then a model if one is set up",
  ),
  options: {
    in: payloadOption,
    mode: modeOption,
    policy: reviewPolicyOption,
    taxonomy: option.text('FILE', t('风险分类表', 'the kinds of risk')),
    aiProvider: aiProviderOption,
    requireAi: option.toggle(
      t('没有模型复核就拦下（默认 off）', 'block unless a model has read it (default: off)'),
    ),
  },
  async run({ options: { in: path, policy, taxonomy, ...options }, now }) {
    const json = await reviewPayload(path, {
      ...options,
      policyFile: policy,
      taxonomyFile: taxonomy,
      now,
    });
    return { json, exitCode: json.ok ? EXIT.passed : EXIT.refused };
  },
});
