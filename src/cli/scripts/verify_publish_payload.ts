import { verifyPayload } from '../../gate/form/verify-payload.ts';
import { EXIT } from '../../system/errors/error.ts';
import { t } from '../../system/message.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';
import {
  modeOption,
  payloadOption,
  tagRegistryOption,
  verifyPolicyOption,
} from '../gate-options.ts';

export const script = defineCommand({
  name: 'verify_publish_payload',
  summary: t(
    '检查笔记的格式：来源、标题、正文、话题和配图',
    "Check a note's form: source, title, body, topics and media",
  ),
  options: {
    in: payloadOption,
    mode: modeOption,
    policy: verifyPolicyOption,
    tagRegistry: tagRegistryOption,
    minRegistryTags: option.integer(
      t('话题池至少有几个话题（默认 12）', 'fewest topics in the pool (default: 12)'),
    ),
    allowUnverifiedTags: option.flag(
      t('不要求话题在话题池里', 'do not look the topics up in the pool'),
    ),
    requireSourceEvidence: option.toggle(
      t('要求摘录和关键事实（默认 on）', 'require the snippet and key facts (default: on)'),
    ),
    strictAntiAi: option.toggle(
      t(
        '要求正文既有数字又提到来源（默认 on）',
        'require both figures and the source in the body (default: on)',
      ),
    ),
  },
  async run({ options: { in: path, policy, ...options }, now }) {
    const json = await verifyPayload(path, { ...options, policyFile: policy, now });
    return { json, exitCode: json.ok ? EXIT.passed : EXIT.refused };
  },
});
