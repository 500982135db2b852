import assert from 'node:assert/strict';
import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Validator } from '@seriousme/openapi-schema-validator';
import fc from 'fast-check';
import { SAVED_AS } from '../../../tests/support/encodings.ts';
import { workspace } from '../../../tests/support/workspace.ts';
import { siteMap } from '../overrides.ts';
import { readProposal } from '../proposal.ts';
import { readReply } from '../reply.ts';
import { learnFrom } from './learn.ts';
import { MAX_RECORDING_BYTES } from './recording.ts';
import { MOST_CONTAINERS, MOST_KEYS } from './variety.ts';

const space = workspace();
process.env.XHS_HOME = space.env.XHS_HOME;

const API = 'https://creator.xiaohongshu.com/api/galaxy';
const GIFTS = '/api/galaxy/live/{id}/gift/list';
let runs = 0;

const har = (...entries) => ({ log: { version: '1.2', entries } });
const answer = (data) => ({ code: 0, success: true, msg: '', data });

function entry(url, body, { request, response, content } = {}) {
  const text = body === undefined ? undefined : JSON.stringify(body);
  return {
    request: { method: 'GET', url, headers: [], ...request },
    response: {
      status: 200,
      content: { mimeType: 'application/json', text, ...content },
      ...response,
    },
  };
}

function learn(files, keep = []) {
  const paths = files.map((content, index) => space.write(`in-${index}.json`, content));
  const result = learnFrom({ paths, out: space.path(`out-${runs++}`), keep, lang: 'en' });
  return { ...result, document: JSON.parse(readFileSync(result.openapi, 'utf8')) };
}

const dataSchema = ({ document }, path) =>
  document.paths[path].get.responses[200].content['application/json'].schema.properties.data;

const giftPage = (room, page, gifts) =>
  entry(`${API}/live/${room}/gift/list?page_num=${page}&page_size=2`, answer({ total: 5, gifts }));
const GIFT_PAGES = [
  giftPage('65f0c0ffee0000000000abcd', 1, [{ giftName: '玫瑰', price: 1, sent_at: 1774344785000 }]),
  giftPage('65f0c0ffee0000000000abcd', 2, [
    { giftName: '火箭', price: 9.5, sent_at: 1774344786000, remark: null },
  ]),
  giftPage('1234567', 3, [
    { giftName: '气球', price: 2, sent_at: 1774344787000, remark: '谢谢', xsec_token: 'x' },
  ]),
];

test('groups calls under a templated path, and merges their schemas', async () => {
  const learnt = learn([har(...GIFT_PAGES, entry('https://example.com/api/other', {}))]);
  assert.deepEqual(await new Validator().validate(learnt.document), { valid: true });
  assert.deepEqual(Object.keys(learnt.document.paths), [GIFTS]);
  const gift = dataSchema(learnt, GIFTS).properties.gifts.items;
  assert.deepEqual(gift.required, ['giftName', 'price', 'sent_at']);
  assert.deepEqual(
    [gift.properties.price.type, gift.properties.remark.type],
    ['number', ['null', 'string']],
  );
  const [{ paging, confidence }] = learnt.endpoints;
  assert.equal(confidence, 'high');
  assert.deepEqual(paging, {
    style: 'page',
    parameter: 'page_num',
    size_parameter: 'page_size',
    items: 'data.gifts',
    total: 'data.total',
    more: null,
    pages_seen: 3,
  });
});

test('the draft is an override that reads the recorded reply, and no token in it', () => {
  const { folder, endpoints } = learn([har(...GIFT_PAGES)]);
  const map = siteMap(readProposal(join(folder, endpoints[0].reader)));
  const { request, response } = GIFT_PAGES[2];
  const exchange = { ...request, status: 200, timestamp: 0, responseBody: response.content.text };
  assert.deepEqual(readReply(map, 'gift_list', exchange).values, {
    total: 5,
    gifts: [{ gift_name: '气球', price: 2, sent_at: '2026-03-24T17:33:07+08:00', remark: '谢谢' }],
  });
  assert.deepEqual(readReply(map, 'gift_list', { ...exchange, responseBody: '{}' }).missing, [
    'gifts',
  ]);
});

test('a draft for a call that the map has stands beside the built-in reader', () => {
  const { folder, endpoints } = learn([
    har(entry(`${API}/user/info`, answer({ userName: '小红' }))),
  ]);
  assert.equal(endpoints[0].in_site_map, true);
  assert.equal(
    siteMap(readProposal(join(folder, endpoints[0].reader))).readers.user_info_draft.api,
    'user_info',
  );
});

test("takes bodies from the driver's output where the HAR has none, and says when it has none", () => {
  const { request, response } = GIFT_PAGES[0];
  const bare = har(entry(request.url));
  const [without] = learn([bare]).endpoints;
  assert.deepEqual([without.confidence, without.reader], ['low', null]);
  assert.match(without.gaps[0].en, /network request ID/);

  const data = { requestId: '1.2', ...request, status: 200, responseBody: response.content.text };
  const line = JSON.stringify({ success: true, data });
  for (const output of [
    line,
    [{ success: true, result: data }],
    `{"data":{}}\n${line}\n`,
    SAVED_AS['UTF-16 LE'](line),
  ]) {
    const [{ calls, samples, confidence }] = learn([bare, output]).endpoints;
    assert.deepEqual([calls, samples, confidence], [1, 1, 'medium']);
  }
});

test('a refusal is described, but teaches the reader nothing', () => {
  const refusal = { code: -1, success: false };
  const { endpoints } = learn([
    har(
      entry(`${API}/live/list`, refusal),
      entry(`${API}/live/list`, refusal, { response: { status: 406 } }),
    ),
  ]);
  assert.deepEqual(
    [endpoints[0].statuses, endpoints[0].samples, endpoints[0].reader],
    [['200', '406'], 0, null],
  );
});

test('a name that may be a person or an id is withheld, unless vouched for', () => {
  const data = {
    nickname: 'sunny',
    by_user: { sunny: 1, zhangwei: 2, 小红: 3, 13800138000: 4 },
    qzx_count: 1,
  };
  const recording = har(entry(`${API}/user/sunny/stats`, answer(data)));
  const { properties } = dataSchema(learn([recording]), '/api/galaxy/user/{id}/stats');
  assert.deepEqual(properties, {
    nickname: { type: 'string' },
    by_user: { type: 'object', additionalProperties: { type: 'integer' } },
  });
  assert.ok(
    dataSchema(learn([recording], ['qzx_count']), '/api/galaxy/user/{id}/stats').properties
      .qzx_count,
  );
});

function plantedEverywhere(next) {
  const pair = () => ({ name: next(), value: next() });
  const body = () => ({
    data: { title: next(), [next()]: { [next()]: next() }, list: [{ id: next(), [next()]: 1 }] },
    extra: JSON.stringify({ [next()]: next(), url: `https://${next()}.com/${next()}` }),
    msg: `no such user: ${next()}`,
  });
  const encoded = () => encodeURIComponent(next());
  const url = () =>
    `https://${encoded()}:${encoded()}@creator.xiaohongshu.com/api/${encoded()}/list?${encoded()}=${encoded()}&cursor=${encoded()}#${encoded()}`;
  const headers = () => [
    pair(),
    { name: 'Cookie', value: `a=${next()}` },
    { name: 'x-s', value: next() },
    { name: 'Referer', value: url() },
  ];
  const post = (mimeType, text) => ({
    method: 'POST',
    headers: headers(),
    cookies: [pair()],
    postData: { mimeType, text },
  });
  const recording = har(
    entry(url(), body(), {
      request: post(`application/${next()}`, JSON.stringify(body())),
      response: { headers: headers(), statusText: next() },
    }),
    entry(`${API}/form`, body(), {
      request: post('application/x-www-form-urlencoded', `${encoded()}=${encoded()}`),
    }),
    entry(`${API}/packed`, undefined, {
      content: { encoding: 'base64', text: Buffer.from(JSON.stringify(body())).toString('base64') },
    }),
    entry(`${API}/broken`, undefined, {
      content: { text: `{"${next()}`, mimeType: next() },
      response: { status: next(), _error: next() },
    }),
    entry(`${API}/odd`, body(), { request: { method: next() } }),
    entry(`https://${encoded()}.xiaohongshu.com/api/list`, body()),
  );
  const driver = {
    requestId: next(),
    method: 'GET',
    url: url(),
    status: 200,
    headers: { [next()]: next() },
    responseBody: JSON.stringify(body()),
  };
  return [recording, { success: true, data: driver, error: next() }];
}

test('secrets planted everywhere in a recording are nowhere in the output', async () => {
  const from = (characters, minLength) =>
    fc
      .array(fc.constantFrom(...characters), { minLength, maxLength: 32 })
      .map((each) => each.join(''));
  const letters = 'abcdefghijklmnopqrstuvwxyz';
  const secret = fc.oneof(
    from('0123456789abcdef', 12),
    from(letters, 9),
    from(`${letters}${letters.toUpperCase()}0123456789_-`, 10),
    from('0123456789', 8),
    from('张王李小红薯的咖啡', 3),
    from(letters, 6).map((name) => `${name}@example.com`),
    from('0123456789', 5).map((digits) => `user_${digits}`),
  );
  const staysOut = async (secrets) => {
    let planted = 0;
    const learnt = learn(plantedEverywhere(() => secrets[planted++ % secrets.length]));
    const files = readdirSync(learnt.folder, { recursive: true }).filter((name) =>
      name.includes('.'),
    );
    const output = [
      JSON.stringify(learnt),
      ...files,
      ...files.map((name) => readFileSync(join(learnt.folder, name), 'utf8')),
    ];
    const plain = (text) => text.toLowerCase().replace(/[_-]/g, '');
    const haystack = plain(output.join('\n'));
    assert.deepEqual(
      secrets.filter(
        (each) =>
          haystack.includes(plain(each)) || haystack.includes(plain(encodeURIComponent(each))),
      ),
      [],
    );
    assert.ok(dataSchema(learnt, '/api/galaxy/packed').properties.title);
  };
  await fc.assert(
    fc.asyncProperty(fc.array(secret, { minLength: 120, maxLength: 120 }), staysOut),
    { seed: 7, numRuns: 40, endOnFailure: true },
  );
});

test('odd and deeply nested bodies still give valid OpenAPI', async () => {
  const deep = `${'{"data":'.repeat(2000)}1${'}'.repeat(2000)}`;
  const bodies = [
    deep,
    '[]',
    '[[1],{"id":1},null]',
    '{"__proto__":{"id":1},"constructor":1,"$ref":"#/x"}',
    '<html>',
  ];
  const entries = bodies.map((text) => entry(`${API}/odd`, undefined, { content: { text } }));
  const { document } = learn([har(...entries, null, { request: 5 })]);
  assert.deepEqual(await new Validator().validate(document), { valid: true });
});

test('names what is wrong with a recording without quoting it', () => {
  const refuses = (content, code) =>
    assert.throws(
      () => learn([content]),
      (error) => error.code === code && !error.message.includes('s3cret'),
    );
  refuses('{"log":{"entries":[{"cookie":"s3cret', 'RECORDING_BROKEN');
  refuses({ cookies: ['s3cret'] }, 'NOT_A_RECORDING');
  refuses(har(entry('https://example.com/s3cret', {})), 'NOTHING_TO_LEARN');
});

test('refuses a recording past the limit before reading it', () => {
  const path = space.write('huge.har', '');
  truncateSync(path, MAX_RECORDING_BYTES + 1);
  assert.throws(() => learnFrom({ paths: [path], out: space.path('no'), keep: [] }), {
    code: 'RECORDING_TOO_LARGE',
  });
});

test('refuses a recording whose variety would fill the memory', () => {
  const keyed = Object.fromEntries(Array.from({ length: MOST_KEYS + 1 }, (_, at) => [`k${at}`, 1]));
  const tree = (depth) =>
    depth && Object.fromEntries([...'abcdefghij'].map((key) => [key, tree(depth - 1)]));
  const refuses = (content, message) =>
    assert.throws(() => learn([content]), { code: 'RECORDING_TOO_VARIED', message });
  refuses(har(entry(`${API}/list`, keyed)), /different keys/);
  refuses(har(entry(`${API}/list`, tree(5))), /different fields/);
  refuses('['.repeat(MOST_CONTAINERS + 1), /objects and arrays/);
});
