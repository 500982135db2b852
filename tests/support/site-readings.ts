// What the driver prints for a page script or a request, for tests that need no browser.
import { fingerprintOf, locatorsOf } from '../../src/site/fingerprint.ts';
import { builtInMap } from '../../src/site/map.ts';
import { mergeOverrides } from '../../src/site/merge.ts';

export const HOST = 'https://creator.xiaohongshu.com';
export const ACCOUNT = '阿橙的周末';

export const mapWith = (...overrides) => mergeOverrides(builtInMap(), overrides);
export const envelope = (data) => ({ success: true, data, error: null });

const FILLED = { text: '文字', lines: ['一行'], number: 1, boolean: false, list: [] };

export const card = (digit, title = '旧书店') => ({
  id: String(digit).repeat(24),
  title,
  time: '2026-03-01T19:30:00+08:00',
  status: null,
  scheduled_at: null,
  visibility: null,
  reason: null,
});

/** A sound reading, taken now. `values`, `found` and `targets` are merged over its own. */
export function pageReading(reader, { map = mapWith(), values, found, targets, ...rest } = {}) {
  const fields = Object.entries(map.readers[reader].fields);
  const locators = Object.keys(locatorsOf(map, reader));
  return {
    format: 'xhs_reading',
    version: 1,
    reader,
    fingerprint: fingerprintOf(map, reader),
    url: HOST + map.pages[map.readers[reader].pages[0]].path,
    taken_at: new Date().toISOString(),
    http_status: 200,
    failed_requests: [],
    stop: null,
    timed_out: false,
    account: ACCOUNT,
    toasts: [],
    values: {
      ...Object.fromEntries(fields.map(([name, { type }]) => [name, FILLED[type] ?? null])),
      ...values,
    },
    found: {
      ...Object.fromEntries(fields.map(([name]) => [name, 0])),
      'common.account': 0,
      ...found,
    },
    missing: [],
    targets: {
      ...Object.fromEntries(
        locators.map((name) => [name, { status: 'ready', by: 0, css: `#${name}` }]),
      ),
      ...(reader === 'form' && {
        more_settings: { status: 'not_needed' },
        cover_upload_tab: { status: 'missing' },
      }),
      ...targets,
    },
    ...rest,
  };
}

export function exchange(path, body, rest = {}) {
  return {
    requestId: '1.1',
    url: path.startsWith('/') ? HOST + path : path,
    method: 'GET',
    status: 200,
    timestamp: Date.now(),
    headers: { 'x-s': 'XYW_SECRET_SIGNATURE' },
    responseBody: body && JSON.stringify(body),
    ...rest,
  };
}
