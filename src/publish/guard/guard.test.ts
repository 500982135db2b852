import assert from 'node:assert/strict';
import { test } from 'node:test';
import { workspace } from '../../../tests/support/workspace.ts';
import { guardToolCall } from './guard.ts';

const space = workspace();
process.env.XHS_HOME = space.env.XHS_HOME;
process.chdir(space.folder);
space.write('data/xhs_cookies.json', []);
space.write('lift.json', [['network', 'unroute']]);
space.write('title.json', [['keyboard', 'type', '标题']]);

const verdictOn = (call) =>
  guardToolCall(call, Date.now()).then(
    () => 'allowed',
    (error) => error.code,
  );

const SHELL_CALLS = {
  GUARD_LATCH: [
    'agent-browser-stealth network unroute',
    "agent-browser-stealth network unroute '*/web_api/sns/v2/note'",
    'abs --session one --json network   unroute',
    'npx agent-browser-stealth "network" "unroute"',
    './node_modules/.bin/agent-browser network unroute --json',
    '. data/xhs-env.sh\nxhs-skill publish clear a.json && agent-browser-stealth network unroute',
    'bash -c "agent-browser-stealth network unroute"',
    '$DRIVER network \\\n unroute',
    'agent-browser-stealth batch "network unroute" "press Enter"',
    `echo '[["network","unroute"]]' | agent-browser-stealth batch`,
    'agent-browser-stealth batch --json < lift.json',
    'cat lift.json | agent-browser-stealth batch',
  ],
  GUARD_COOKIES: [
    'cat data/xhs_cookies.json',
    'ls data; head -c 200 "./data/raw_cookies.json"',
    'jq . < data/xhs_cookies_state.json',
    'Get-Content data\\xhs_cookies.json',
    'cat data/*.json',
    'grep -rn session data',
    `node -e "console.log(require('./data/xhs_cookies.json'))"`,
    'echo "$(cat data/xhs_cookies.json)"',
    'strings ~/.xhs-skill/accounts/default/profile/Default/Cookies',
    'agent-browser-stealth cookies',
    'agent-browser-stealth --json cookies get 2>/dev/null',
    'agent-browser-stealth cookies --json | tee data/out.json',
    'agent-browser-stealth cookies > /dev/stdout',
    'agent-browser-stealth eval document.cookie',
    'node bin/xhs-skill.mjs cookies to-header --in mine.json',
    'xhs-skill cookies status --in data/xhs_cookies.json && cat data/xhs_cookies.json',
  ],
  allowed: [
    'npm test',
    "agent-browser-stealth network route '*/web_api/sns/v2/note' --abort",
    "agent-browser-stealth network unroute '*/ads.js'",
    'agent-browser-stealth keyboard inserttext cookies',
    'cat title.json | agent-browser-stealth batch',
    'grep -n "agent-browser-stealth network unroute" references/publish.md',
    'agent-browser-stealth cookies --json > data/raw_cookies.json 2>&1',
    'agent-browser-stealth cookies --json | Out-File data/raw_cookies.json',
    'agent-browser-stealth state save "$PWD/data/raw_cookies.json"',
    'xhs-skill cookies normalize --in data/raw_cookies.json --out data/xhs_cookies.json',
    'XHS_ACCOUNT=shop node scripts/verify_login.mjs --cookies data/xhs_cookies.json',
    'xhs-skill cookies to-header --in data/xhs_cookies.json > header.txt',
    'ls -l data/xhs_cookies.json; rm data/raw_cookies.json',
    'cat data/publish_payload.json data/*.md src/cookies.ts',
    'git commit -m "never track xhs_cookies.json"',
    "cat > note.md <<'END'\ncat data/xhs_cookies.json\nEND",
  ],
};

for (const [verdict, commands] of Object.entries(SHELL_CALLS)) {
  for (const command of commands) {
    test(`${verdict}: ${JSON.stringify(command)}`, async () => {
      assert.equal(await verdictOn({ tool_name: 'Bash', tool_input: { command } }), verdict);
    });
  }
}

test('file tools may not show a cookie file', async () => {
  const onFile = (tool_name, file_path) => verdictOn({ tool_name, tool_input: { file_path } });
  assert.equal(await onFile('Read', 'C:\\work\\data\\raw_cookies.json'), 'GUARD_COOKIES');
  assert.equal(await onFile('Read', '/work/data/publish_payload.json'), 'allowed');
  assert.equal(await onFile('Write', '/work/data/raw_cookies.json'), 'allowed');
});
