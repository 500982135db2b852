import assert from 'node:assert/strict';
import { test } from 'node:test';
import { workspace } from '../support/workspace.ts';

// "weather" and "forecast" pass by the dictionary alone, so this also proves that the build kept it.
const PATH = '/api/galaxy/weather/forecast';

test('site learn writes its three outputs, and names the next step in either language', async () => {
  const space = workspace();
  const content = { mimeType: 'application/json', text: '{"data":{"temperature":21}}' };
  const request = { method: 'GET', url: `https://creator.xiaohongshu.com${PATH}` };
  space.write('a.har', { log: { entries: [{ request, response: { status: 200, content } }] } });
  const learn = (lang) => space.cli(['site', 'learn', 'a.har', '--out', lang, '--lang', lang]);

  assert.match((await learn('en')).stdout, /Next: .*weather_forecast\.json.*site repair/);
  assert.deepEqual(Object.keys(JSON.parse(space.read('en/openapi.json')).paths), [PATH]);
  const { readers } = JSON.parse(space.read('en/readers/weather_forecast.json'));
  assert.equal(readers.weather_forecast.fields.temperature.type, 'number');

  assert.match((await learn('zh')).stdout, /下一步：/);
  assert.match(space.read('zh/report.md'), /把握中等/);
});
