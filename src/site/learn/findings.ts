// What was learnt of each endpoint, how sure it is, and what the recording left open.
import { formatBytes } from '../../system/bytes.ts';
import { type Message, t } from '../../system/message.ts';
import { MAX_BODY_BYTES } from './bodies.ts';
import type { Endpoint } from './endpoints.ts';
import { type Paging, pagingOf } from './paging.ts';
import { fieldsOf } from './shape.ts';

const SAMPLES_TO_BE_SURE = 3;

export interface EndpointFindings {
  name: string;
  method: string;
  path: string;
  pages: string[];
  calls: number;
  /** Successful answers whose JSON was recorded. */
  samples: number;
  statuses: string[];
  signed: boolean;
  paging: Paging | null;
  confidence: 'high' | 'medium' | 'low';
  gaps: Message[];
}

function gapsOf({ success, responses }: Endpoint, paging: Paging | null): Message[] {
  const hasSucceeded = [...responses].some(
    ([status, { samples }]) => status.startsWith('2') && samples === 0,
  );
  const limit = formatBytes(MAX_BODY_BYTES);
  if (success.samples === 0) {
    return [
      hasSucceeded
        ? t(
            `没有录到 JSON 响应正文（或超过 ${limit}）：离开页面前，把 network request ID --json 的输出存成文件一并传入。`,
            `No JSON body was recorded (or it is over ${limit}). Before leaving the page, save network request ID --json to a file and pass that too.`,
          )
        : t('每次请求都被拒绝或没有回应。', 'Every call was refused or got no answer.'),
    ];
  }
  const unknown = fieldsOf(success)
    .filter(({ shape: { types, items } }) =>
      [...types].every((type) => type === 'null' || (type === 'array' && !items)),
    )
    .map(({ path }) => path.join('.'))
    .join(', ');
  return [
    success.samples < SAMPLES_TO_BE_SURE &&
      t(
        `只有 ${success.samples} 个样本，看不出哪些字段可能缺失。`,
        `Too few samples (${success.samples}) to tell which fields may be absent.`,
      ),
    unknown !== '' &&
      t(`这些字段一直为空，类型未知：${unknown}`, `Always empty, so of unknown type: ${unknown}`),
    paging?.pages_seen === 1 &&
      t(
        '只录到一页，分页方式是从参数名推测的。',
        'Only one page was recorded, so the paging is a guess from names.',
      ),
  ].filter((gap) => gap !== false);
}

export function findingsOf(name: string, endpoint: Endpoint): EndpointFindings {
  const { method, path, calls, success } = endpoint;
  const paging = pagingOf(endpoint);
  const gaps = gapsOf(endpoint, paging);
  const withSamples = gaps.length === 0 ? 'high' : 'medium';
  return {
    name,
    method,
    path,
    pages: [...endpoint.pages],
    calls,
    samples: success.samples,
    statuses: [...endpoint.responses.keys()].sort(),
    signed: endpoint.isSigned,
    paging,
    confidence: success.samples === 0 ? 'low' : withSamples,
    gaps,
  };
}
