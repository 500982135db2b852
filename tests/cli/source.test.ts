import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sourceCheckStatus } from '../../src/gate/source/record.ts';
import { noteFromPayload } from '../../src/note/payload.ts';
import { SAVED_AS, toGbk } from '../support/encodings.ts';
import { NEWS_SOURCE, newsPage } from '../support/news-page.ts';
import { serve } from '../support/web-server.ts';
import { workspace } from '../support/workspace.ts';

const payloadWith = (source) => ({
  topic: '图书馆新馆',
  source: { ...NEWS_SOURCE, ...source },
  post: {},
});

function setUp(source = {}) {
  const space = workspace();
  space.write('note.json', payloadWith(source));
  const stateOf = (edits = {}) => {
    process.env.XHS_HOME = space.env.XHS_HOME;
    return sourceCheckStatus(noteFromPayload(payloadWith({ ...source, ...edits }))).state;
  };
  return {
    space,
    stateOf,
    check: (...args) => space.cli(['source', 'check', 'note.json', ...args]),
  };
}

test('fetches a GBK page, shows the sentence for each claim, and records it', async (context) => {
  const page = (response) =>
    response
      .writeHead(200, { 'content-type': 'text/html; charset=ISO-8859-1' })
      .end(toGbk(newsPage({ head: '<meta charset="gb2312">' })));
  const server = await serve(context, { '/news': page });
  const { check, stateOf } = setUp({ url: server.url('/news') });
  assert.equal(stateOf(), 'not_done');
  const { code, json } = await check('--allow-local', '--json');
  assert.equal(code, 0);
  assert.deepEqual([json.decision, json.findings, json.skipped], ['pass', [], []]);
  assert.deepEqual(
    json.claims.map(({ page_words }) => page_words.slice(0, 10)),
    ['2026-03-05', '青岚市图书馆新馆今天', '新馆位于滨河路，建筑', '新馆藏书１８０万册，'],
  );
  assert.equal(stateOf(), 'supported');
  assert.equal(stateOf({ key_facts: ['少儿图书占51%'] }), 'not_done');
});

test('a loopback source needs --allow-local', async (context) => {
  const server = await serve(context, { '/news': newsPage() });
  const { check, stateOf } = setUp({ url: server.url('/news') });
  const { code, stderr } = await check();
  assert.equal(code, 1);
  assert.match(stderr, /--allow-local/);
  assert.equal(server.requests.length, 0);
  assert.equal(stateOf(), 'could_not_check');
});

test('a blocked page could not be checked, and a saved copy then serves', async (context) => {
  const server = await serve(context, { '/news': (response) => response.writeHead(403).end() });
  const { space, check, stateOf } = setUp({ url: server.url('/news') });
  const blocked = await check('--allow-local', '--json');
  assert.equal(blocked.code, 1);
  assert.match(blocked.json.error.hint, /browser.*--page/);
  assert.equal((await check('--page', space.write('saved.html', newsPage()))).code, 0);
  assert.equal(stateOf(), 'supported');
  assert.equal(server.requests.length, 1);
});

test("a changed figure is refused, with the page's words marked as such", async () => {
  const { space, check, stateOf } = setUp({ key_facts: ['少儿图书占51%'] });
  const { code, stdout } = await check('--page', space.write('saved.html', newsPage()));
  assert.equal(code, 2);
  assert.match(
    stdout,
    /✗ source\.key_facts\[0\].*\n {4}The page's words: ".*百分之十五。"\n.*says 51%/,
  );
  assert.equal(stateOf(), 'unsupported');
});

function asSingleFile(html) {
  const escaped = Buffer.from(html).toString('hex').toUpperCase().replace(/../g, '=$&');
  return [
    'From: <Saved by Blink>',
    'Content-Type: multipart/related;\r\n\ttype="text/html";\r\n\tboundary="----B"\r\n',
    '------B',
    'Content-Type: text/html\r\nContent-Transfer-Encoding: quoted-printable\r\n',
    escaped.replace(/.{75}/g, '$&=\r\n'),
    '------B--',
  ].join('\r\n');
}

test('a saved page gives the same result in every form', async () => {
  const html = newsPage({ head: '<meta charset="gbk">' });
  const forms = {
    'UTF-16': SAVED_AS['UTF-16 LE'](html),
    'GBK without a tag': toGbk(newsPage()),
    'a single file': asSingleFile(html),
    'the body alone': html.slice(html.indexOf('<nav>'), html.indexOf('</body>')),
    'copied text': html.replace(/<[^>]+>/g, ''),
  };
  const { space, check } = setUp();
  for (const [name, content] of Object.entries(forms)) {
    const { code, stdout } = await check('--page', space.write('saved', content));
    assert.equal(code, 0, `${name}: ${stdout}`);
  }
});

test('a note with no source is told so', async () => {
  const { check } = setUp({ url: '', evidence_snippet: '', key_facts: [] });
  const { code, json } = await check('--json');
  assert.deepEqual([code, json.error.code], [1, 'SOURCE_MISSING']);
});
