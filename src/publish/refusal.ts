import type { Finding } from '../gate/finding.ts';
import type { Message } from '../system/message.ts';

/** Stage functions return their findings, and have gone ahead unless one of them is an error. */
export function refusal(id: string, field: string, message: Message, fix: Message): Finding {
  return { id, severity: 'error', field, quote: '', message, fix };
}

export function warning(id: string, field: string, message: Message, fix: Message): Finding {
  return { ...refusal(id, field, message, fix), severity: 'warning' };
}

export function isRefused(findings: Finding[]): boolean {
  return findings.some(({ severity }) => severity === 'error');
}
