import { type SiteOverride, validate } from '#schemas/site-override';
import { KB } from '../system/bytes.ts';
import { fileErrors } from '../system/errors/files.ts';
import { siteErrors } from '../system/errors/site.ts';
import { isRecord, readJson } from '../system/json.ts';
import { t } from '../system/message.ts';
import { assertShape } from '../system/shape.ts';
import { builtInMap } from './map.ts';

const OPEN_SECTIONS = ['version', 'locators', 'fields', 'pages', 'api', 'readers'];
const OUT_OF_REACH = t(
  '域名、验证码与限制的识别都不可覆盖',
  'hosts and the signs of a captcha or a restriction are out of its reach',
);

/** An override as the agent wrote it. Its limits are checked when it is laid over the map. */
export function readProposal(path: string): SiteOverride {
  const value = readJson(path, 128 * KB);
  if (isRecord(value) && Number(value.version) > 1) throw fileErrors.FORMAT_TOO_NEW(path);
  const closed = Object.keys(isRecord(value) ? value : {}).find(
    (key) => Object.hasOwn(builtInMap(), key) && !OPEN_SECTIONS.includes(key),
  );
  if (closed) throw siteErrors.OVERRIDE_FORBIDDEN(closed, OUT_OF_REACH);
  return assertShape(value, validate, path);
}
