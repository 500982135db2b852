import assert from 'node:assert/strict';
import { test } from 'node:test';
import { workspace } from '../support/workspace.ts';

const guard = (space, call) => space.cli(['guard'], { input: JSON.stringify(call) });
const shell = (command) => ({ tool_name: 'Bash', tool_input: { command } });

test('a block is exit 2 with the reason on standard error', async () => {
  const result = await guard(workspace(), shell('agent-browser-stealth network unroute'));
  assert.equal(result.code, 2);
  assert.equal(result.stdout, '');
  assert.match(result.stderr, /latch stays on[^]*publish status/);
});

test('any other call passes in silence', async () => {
  const result = await guard(workspace(), shell('ls'));
  assert.deepEqual([result.code, result.stdout, result.stderr], [0, '', '']);
});

test('input that cannot be judged blocks', async () => {
  for (const input of ['', 'not json', '[]']) {
    assert.equal((await workspace().cli(['guard'], { input })).code, 2);
  }
});
