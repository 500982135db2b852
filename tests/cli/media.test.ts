import assert from 'node:assert/strict';
import { existsSync, linkSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { makePicture } from '../support/media.ts';
import { workspace } from '../support/workspace.ts';

const photo = await makePicture({ width: 1200, height: 900, gps: true });

function setUp() {
  const space = workspace();
  space.write('a.jpg', photo);
  return { space, fit: (...args) => space.cli(['media', 'fit', ...args, '--json']) };
}

test('fits several pictures into a folder, where namesakes do not collide', async () => {
  const { space, fit } = setUp();
  const { code, json } = await fit('a.jpg', space.write('trip/a.jpg', photo), '--out', '成品');
  assert.equal(code, 0);
  assert.deepEqual(
    json.files.map((file) => [
      basename(file.output),
      existsSync(file.output),
      file.kept_percent,
      file.gps_removed,
    ]),
    [
      ['a-3x4.jpg', true, 56, true],
      ['a-3x4-2.jpg', true, 56, true],
    ],
  );
});

test('never overwrites an input, under any of its names', async () => {
  const { space, fit } = setUp();
  linkSync(space.path('a.jpg'), space.path('a-3x4.jpg'));
  for (const out of ['./trip/../a.jpg', 'a-3x4.jpg']) {
    assert.equal((await fit('a.jpg', '--out', out)).json.error.code, 'OUTPUT_IS_INPUT');
  }
  const { json } = await fit('a.jpg', '--out', '.');
  assert.equal(json.files[0].output, space.path('a-3x4-2.jpg'));
  assert.deepEqual(readFileSync(space.path('a.jpg')), photo);
});

test('HEIC gets a way forward, and nothing is written', async () => {
  const { space, fit } = setUp();
  const heic = space.write('b.heic', '\0\0\0\x18ftypheic\0\0\0\0mif1heic');
  const { code, json } = await fit('a.jpg', heic, '--out', 'out');
  assert.equal(code, 1);
  assert.match(json.error.hint, /sips.*Windows.*iPhone/);
  assert.equal(existsSync(space.path('out')), false);
});

test('refuses an output that cannot hold the result', async () => {
  const { fit } = setUp();
  assert.equal((await fit('a.jpg', 'a.jpg', '--out', 'b.jpg')).json.error.code, 'FIT_NEEDS_FOLDER');
  assert.equal((await fit('a.jpg', '--out', 'b.gif')).json.error.code, 'FIT_OUTPUT_FORMAT');
});
