import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { formatOf } from '../../src/media/format.ts';
import { SAVED_AS } from '../support/encodings.ts';
import { makePicture } from '../support/media.ts';
import { serve } from '../support/web-server.ts';
import { workspace } from '../support/workspace.ts';

const PAGE =
  '<html><head><title>手冲咖啡图标 Coffee Cups for education</title></head><body></body></html>';
const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><circle cx="12" cy="12" r="9"/></svg>';
const picture = await makePicture({ width: 600, height: 600 });

function setUp() {
  const space = workspace();
  space.write('cup.jpg', picture);
  space.write('page.html', PAGE);
  const usual = [
    '--url',
    'https://icons.example/cup',
    '--page',
    'page.html',
    '--licence',
    'CC0',
    '--json',
  ];
  return {
    space,
    add: (file, ...args) => space.cli(['assets', 'add', file, ...usual, ...args]),
    list: () => space.cli(['assets', 'list', '--json']),
  };
}

test('downloads a picture unchanged, and writes down its address and licence', async (context) => {
  const server = await serve(context, { '/cup': PAGE, '/cup.jpg': picture });
  const { space, list } = setUp();
  const { code, json } = await space.cli([
    ...['assets', 'add', server.url('/cup.jpg'), '--url', server.url('/cup'), '--allow-local'],
    ...['--licence', 'CC BY 4.0', '--keyword', '咖啡，cup', '--json'],
  ]);
  assert.equal(code, 0);
  const { path, date } = json.asset;
  assert.equal(dirname(path), space.path('data', 'assets', date));
  assert.deepEqual(readFileSync(path), picture);
  assert.ok(
    readFileSync(join(dirname(path), 'sources.txt'), 'utf8').includes(
      `\t${server.url('/cup')}\tCC BY 4.0\t`,
    ),
  );
  assert.deepEqual((await list()).json.assets, [json.asset]);
});

test('saves nothing if a keyword is missing, the licence is unknown or the file is no picture', async () => {
  const { space, add } = setUp();
  const attempts = [
    [['cup.jpg', '--keyword', '咖啡', '--keyword', '奶茶'], 2, 'ASSET_OFF_TOPIC'],
    [['cup.jpg', '--keyword', 'cat'], 2, 'ASSET_OFF_TOPIC'],
    [['cup.jpg', '--keyword', '咖啡', '--licence', '未知'], 2, 'ASSET_LICENCE_UNKNOWN'],
    [['page.html', '--keyword', '咖啡'], 1, 'MEDIA_NOT_MEDIA'],
  ];
  for (const [args, exitCode, errorCode] of attempts) {
    const { code, json } = await add(...args);
    assert.deepEqual([code, json.error?.code], [exitCode, errorCode]);
  }
  assert.equal(existsSync(space.path('data', 'assets')), false);
});

test('an SVG icon is kept as a PNG', async () => {
  const { space, add } = setUp();
  const { json } = await add(space.write('cup.svg', ICON), '--keyword', 'coffee');
  assert.equal(formatOf(readFileSync(json.asset.path)).name, 'png');
});

test('the list survives a repeat, a line break in a field, Notepad and a deleted file', async () => {
  const { space, add, list } = setUp();
  await add('cup.jpg', '--keyword', '咖啡');
  const { asset } = (await add('cup.jpg', '--keyword', '咖啡', '--author', '小林\n\tforged')).json;
  const sources = join('data', 'assets', asset.date, 'sources.txt');
  space.write(sources, SAVED_AS['UTF-16 LE'](space.read(sources)));
  rmSync(asset.path);
  const ofThatDay = (await list()).json.assets.filter(({ date }) => date === asset.date);
  assert.deepEqual(ofThatDay, [{ ...asset, author: '小林 forged', exists: false }]);

  space.write(sources, '# xhs-skill asset sources, version 2\n');
  assert.equal((await list()).json.error.code, 'FORMAT_TOO_NEW');
});
