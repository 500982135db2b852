// From recorded traffic to OpenAPI, a report and draft readers. Nothing here makes a request.
import { join, resolve } from 'node:path';
import { learnErrors } from '../../system/errors/site-learn.ts';
import { type Lang, type Message, t } from '../../system/message.ts';
import { writeFile, writeJson } from '../../system/write-file.ts';
import { siteMap } from '../overrides.ts';
import { draftReader, knownApi, nameEndpoints } from './draft-reader.ts';
import { groupCalls, MOST_ENDPOINTS } from './endpoints.ts';
import { type EndpointFindings, findingsOf } from './findings.ts';
import { openApiOf } from './openapi.ts';
import { readCalls } from './recording.ts';
import { reportOf } from './report.ts';

export interface Learnt {
  requests: number;
  /** `reader` is the path of a draft, within the output folder. */
  endpoints: (EndpointFindings & { in_site_map: boolean; reader: string | null })[];
  gaps: Message[];
}

export interface LearnRequest {
  paths: string[];
  out: string;
  /** Names that a person has vouched for. */
  keep: string[];
  lang: Lang;
}

function overallGaps(withheldNames: number, overLimit: number): Message[] {
  return [
    withheldNames > 0 &&
      t(
        `至少有 ${withheldNames} 个键名或路径段可能是 ID、令牌或人名，没有写出。确认某个只是字段名后，可用 --keep 名称 保留。`,
        `Keys or path segments withheld because they may be ids, tokens or people's names: at least ${withheldNames}. If one is only a field's name, pass --keep NAME.`,
      ),
    overLimit > 0 &&
      t(
        `接口超过 ${MOST_ENDPOINTS} 个，其余 ${overLimit} 个请求未分析。`,
        `Calls left out past the limit of ${MOST_ENDPOINTS} endpoints: ${overLimit}.`,
      ),
  ].filter((gap) => gap !== false);
}

export function learnFrom({ paths, out, keep, lang }: LearnRequest) {
  const calls = readCalls(paths);
  const { endpoints, withheldNames, overLimit } = groupCalls(calls, keep);
  if (endpoints.length === 0) throw learnErrors.NOTHING_TO_LEARN(calls.length);
  const map = siteMap();
  const named = nameEndpoints(endpoints, map);
  const folder = resolve(out);
  const save = (name: string, value: unknown) =>
    writeJson(join(folder, name), value, { durable: false });

  const learnt: Learnt = {
    requests: calls.length,
    endpoints: [],
    gaps: overallGaps(withheldNames, overLimit),
  };
  for (const [name, endpoint] of named) {
    const known = knownApi(endpoint, map);
    // A built-in reader cannot be replaced, but a draft beside it shows where its fields have gone.
    const readerName = known ? `${name}_draft` : name;
    const draft = draftReader(readerName, endpoint, known);
    const reader = `readers/${readerName}.json`;
    if (draft) save(reader, draft);
    learnt.endpoints.push({
      ...findingsOf(name, endpoint),
      in_site_map: known !== undefined,
      reader: draft ? reader : null,
    });
  }
  save('openapi.json', openApiOf(named));
  writeFile(join(folder, 'report.md'), reportOf(learnt, lang), { durable: false });
  return {
    ok: true,
    folder,
    openapi: join(folder, 'openapi.json'),
    report: join(folder, 'report.md'),
    ...learnt,
  };
}
