import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SAVED_AS } from '../../tests/support/encodings.ts';
import { workspace } from '../../tests/support/workspace.ts';
import { parseJson, readJson } from './json.ts';

const space = workspace();

for (const [form, save] of Object.entries(SAVED_AS)) {
  test(`reads ${form}`, () => {
    const file = space.write('saved.json', save('{\n  "title": "周末咖啡"\n}\n'));
    assert.deepEqual(readJson(file), { title: '周末咖啡' });
  });
}

test('broken JSON names the line and the column, and quotes nothing', () => {
  const broken = () => parseJson('{\n  "a": 1,\n  "中": secret\n}', 'file');
  assert.throws(
    broken,
    ({ message }) => /line 3, column 8/.test(message) && !/secret/.test(message),
  );
  assert.throws(() => parseJson('['.repeat(100_000), 'file'), { code: 'JSON_BROKEN' });
});

test('each file that cannot be read has its own error', () => {
  const files = {
    FILE_NOT_FOUND: space.path('absent'),
    FILE_IS_FOLDER: space.folder,
    FILE_EMPTY: space.write('empty', ''),
    FILE_NOT_TEXT: space.write('binary', Uint8Array.of(0x89, 0xff, 0xff)),
    FILE_TOO_LARGE: space.write('large', `"${'x'.repeat(1024 * 1024)}"`),
  };
  for (const [code, file] of Object.entries(files)) assert.throws(() => readJson(file), { code });
});
