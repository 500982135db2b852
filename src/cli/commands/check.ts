import { t } from '../../system/message.ts';
import { DEFAULT_ACCOUNT } from '../../system/paths.ts';
import { defineCommand } from '../frame/command.ts';
import * as gateOption from '../gate-options.ts';

export const commands = [
  defineCommand({
    name: 'check',
    summary: t(
      '检查笔记能不能发，不能发时指出怎么改',
      'Say whether a note may go out, and if not, what to change',
    ),
    args: [{ name: '<NOTE...>', help: gateOption.NOTE_HELP }],
    options: {
      mode: gateOption.modeOption,
      tagRegistry: gateOption.tagRegistryOption,
      verifyPolicy: gateOption.verifyPolicyOption,
      reviewPolicy: gateOption.reviewPolicyOption,
      aiProvider: gateOption.aiProviderOption,
    },
    async run({ args, options, account, now }) {
      const { checkFiles } = await import('../../gate/check-file.ts');
      const { checkOutcome } = await import('../views/check.ts');
      const { verifyPolicy: verifyPolicyFile, reviewPolicy: reviewPolicyFile } = options;
      const results = await checkFiles(args, {
        ...options,
        verifyPolicyFile,
        reviewPolicyFile,
        account,
        now,
      });
      const { mode, tagRegistry } = options;
      return checkOutcome(results, {
        mode,
        tagRegistry,
        account: account === DEFAULT_ACCOUNT ? '' : account,
      });
    },
  }),
];
