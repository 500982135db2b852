// Reasons for skipping that more than one check shares.
import { t } from '../../system/message.ts';
import { sourceWaiver } from '../source-needs.ts';
import type { FormContext } from './check.ts';

export function evidenceWaiver(context: FormContext) {
  const switchedOff = t(
    '已由 --require-source-evidence off 关闭。',
    'Turned off by --require-source-evidence off.',
  );
  return sourceWaiver(context) ?? (context.requireSourceEvidence ? undefined : switchedOff);
}
