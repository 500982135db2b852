import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Script } from 'node:vm';
import { envelope, exchange, HOST, pageReading } from '../support/site-readings.ts';
import { workspace } from '../support/workspace.ts';

const space = workspace();
const found = (reader, locator, target) =>
  JSON.stringify(
    pageReading(reader, { wanted: { locator }, targets: target && { [locator]: target } }),
  );

test('a page script is ASCII, and text that is looked for stays text in it', async () => {
  const { stdout } = await space.cli([
    'page',
    'script',
    'form',
    '--until',
    'title=`${x}`\u2028"标题',
  ]);
  assert.match(stdout, /^[\n -~]+$/);
  assert.doesNotThrow(() => new Script(stdout));
  assert.ok(stdout.includes(String.raw`\u2028\"\u6807\u9898`));
});

test('a slip in a name or a wait that the driver would repeat is refused', async () => {
  for (const [words, error] of [
    ['script from', /Did you mean "form"/],
    ['script form --until image', /Did you mean "images"/],
    ['script form --wait 30', /0 to 18/],
    ['script note_list', /page request note_list/],
    ['find topic_option', /--text/],
    ['url update', /--id/],
  ]) {
    const { code, stdout, stderr } = await space.cli(['page', ...words.split(' ')]);
    assert.deepEqual([code, stdout], [1, ''], words);
    assert.match(stderr, error);
  }
});

test('page url builds the address of an edit page on the overseas host', async () => {
  const { stdout } = await space.cli([
    'page',
    'url',
    'update',
    '--id',
    'a&b',
    '--video',
    '--overseas',
  ]);
  assert.equal(stdout, 'https://creator.rednote.com/publish/update?id=a%26b&noteType=video\n');
});

test('an upload gets absolute paths, and a missing file stops it', async () => {
  const input = found('upload', 'image_input');
  space.write('图 一.png', 'x');
  const { json } = await space.cli(['page', 'act', 'upload', '图 一.png'], { input });
  assert.deepEqual(json, [['upload', '#image_input', space.path('图 一.png')]]);
  const missing = await space.cli(['page', 'act', 'upload', '图 一.png', 'gone.png'], { input });
  assert.deepEqual([missing.code, missing.stdout], [1, '']);
  assert.match(missing.stderr, /gone\.png/);
});

test('a failed action prints nothing for the driver, and is what diagnose then looks at', async () => {
  const input = found('form', 'title', { status: 'missing' });
  const failed = await space.cli(['page', 'act', 'click'], { input });
  assert.deepEqual([failed.code, failed.stdout], [1, '']);
  const { code, stdout } = await space.cli(['site', 'diagnose', '--lang', 'zh']);
  assert.equal(code, 2);
  assert.match(stdout, /^page_changed.*\nlocators\.title[^]*下一步：.*--outline/);
});

test('page request asks for the latest reply, and keeps no header when there is none', async () => {
  const call = (requestId, timestamp) =>
    exchange('/api/galaxy/user/info?token=SECRET', undefined, { requestId, timestamp });
  const input = JSON.stringify(envelope({ requests: [call('9.2', 2), call('9.1', 1)] }));
  assert.deepEqual((await space.cli(['page', 'request', 'user_info'], { input })).json, [
    ['network', 'request', '9.2'],
  ]);
  assert.match(
    (await space.cli(['page', 'request', 'note_list'], { input })).stderr,
    /--entry api\.note_list/,
  );
  assert.doesNotMatch(space.read('data/readings/last-failure.json'), /SECRET/);
});

test('site check tells what holds, what needs a fallback, what fails and what it did not see', async () => {
  const changes = {
    found: { title: 1, original: null, collection: null },
    targets: { body: { status: 'ambiguous', by: 1 } },
  };
  const { code, json } = await space.cli([
    'site',
    'check',
    space.write('form.json', pageReading('form', changes)),
    '--json',
  ]);
  const status = Object.fromEntries(json.readings[0].entries.map((it) => [it.entry, it.status]));
  assert.deepEqual(
    ['form.paragraphs', 'form.title', 'form.original', 'locators.body', 'form.collection'].map(
      (entry) => status[entry],
    ),
    ['holds', 'fallback', 'fails', 'fails', 'not_seen'],
  );
  assert.deepEqual([code, json.ok, json.skipped.includes('notes')], [2, false, true]);
});

test('site check does not blame the map for a login page', async () => {
  const file = space.write(
    'home.json',
    pageReading('home', { url: `${HOST}/login`, missing: ['name'] }),
  );
  assert.equal(
    (await space.cli(['site', 'check', file, '--json'])).json.error.code,
    'LOGIN_NEEDED',
  );
});
