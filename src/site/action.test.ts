import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mapWith, pageReading } from '../../tests/support/site-readings.ts';
import { actionBatch } from './action.ts';

const BUTTONS = '- button "暂存离开" [ref=e4]\n- link "发布" [ref=e1]\n- button "发布" [ref=e5]';
const HOST = { status: 'ready', by: 0, css: 'xhs-publish-btn', shadow_button: '发布' };
const TYPING = [['keyboard', 'inserttext', 'x']];

function click(locator, target, { snapshot = BUTTONS, ...wanted } = {}) {
  const readings = [
    pageReading('form', { wanted: { locator, ...wanted }, targets: { [locator]: target } }),
  ];
  const action = { name: 'click', values: [], then: TYPING };
  return actionBatch(
    { readings, snapshot, exchanges: [], errors: [] },
    mapWith(),
    action,
    Date.now(),
  );
}

test('a click scrolls first, and what follows comes after it', () => {
  const batch = click('title', { status: 'ready', by: 0, css: '#t' });
  assert.deepEqual(batch, [['scrollintoview', '#t'], ['click', '#t'], ...TYPING]);
});

test('a button in a closed shadow root is pressed by key, even when its host is renamed', () => {
  for (const target of [HOST, { status: 'missing' }]) {
    assert.deepEqual(click('publish_button', target).slice(0, 2), [
      ['focus', '@e5'],
      ['press', 'Enter'],
    ]);
  }
});

test('the host itself is never clicked, nor one of two buttons, nor a disabled one', () => {
  for (const [snapshot, code] of [
    ['- button "暂存离开" [ref=e4]', 'TARGET_MISSING'],
    [`${BUTTONS}\n- button "发布" [ref=e9]`, 'TARGET_MISSING'],
    ['- button "发布" [disabled, ref=e5]', 'TARGET_DISABLED'],
  ]) {
    assert.throws(() => click('publish_button', HOST, { snapshot }), { code });
  }
});

test('an optional element may be absent, but not covered', () => {
  assert.deepEqual(click('guide_close', { status: 'missing' }, { optional: true }), [
    ['wait', '1'],
  ]);
  assert.throws(() => click('guide_close', { status: 'covered' }, { optional: true }), {
    code: 'TARGET_COVERED',
  });
});
