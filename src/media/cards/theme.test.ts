import assert from 'node:assert/strict';
import { test } from 'node:test';
import { workspace } from '../../../tests/support/workspace.ts';
import { readTheme } from './theme.ts';

const COLORS = { background: '#FFFFFF', text: '#000000', accent: '#FF0000' };
const read = (theme) => readTheme(workspace().write('theme.json', theme));

test('three colours make a theme', () => {
  const { frame, colors } = read({ colors: COLORS });
  assert.deepEqual([frame, colors.sheet, colors.highlight], ['notebook', '#FFFFFF', '#ffbfbf']);
});

test('a theme that is wrong, unreadable or too new is refused', () => {
  const url = { ...COLORS, background: 'url(a.png)' };
  assert.throws(() => read({ colors: url }), { code: 'SHAPE_WRONG' });
  assert.throws(() => read({ colors: COLORS, frame: 'glwo' }), { message: /"glow"/ });
  assert.throws(() => read({ colors: { ...COLORS, text: '#EEEEEE' } }), {
    code: 'THEME_UNREADABLE',
  });
  assert.throws(() => read({ version: 2 }), { code: 'FORMAT_TOO_NEW' });
});
