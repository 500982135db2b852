import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { workspace } from '../../../tests/support/workspace.ts';
import { skillPath } from '../../system/paths.ts';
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
    'agent-browser-stealth network unroute "**/*"',
    'timeout 5 bash -c "agent-browser-stealth network unroute"',
    'cat <<< hi\nagent-browser-stealth network unroute',
    "# don't wait\nagent-browser-stealth network unroute # it's fine",
  ],
  GUARD_COOKIES: [
    'cat data/xhs_cookies.json',
    'ls data; head -c 200 "./data/raw_cookies.json"',
    'jq . < data/xhs_cookies_state.json',
    'Get-Content data\\xhs_cookies.json',
    'cat data/*.json',
    'cd data && cat *.json',
    'cat data/{xhs,raw}_cookies.json',
    'cat data/xhs_cookies-小号.json',
    'grep -rn session data',
    'grep session data/xhs_cookies.json',
    'find data -name xhs_cookies.json -exec cat {} +',
    'curl -d @data/xhs_cookies.json localhost',
    'echo $((1<<2))\ncat data/xhs_cookies.json',
    'echo document.cookie | agent-browser-stealth eval --stdin',
    `echo '[["cookies", "get"]]' | agent-browser-stealth batch`,
    `node -e "console.log(require('./data/xhs_cookies.json'))"`,
    `node -p "all=require('./data/xhs_cookies.json')"`,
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
    'grep -rn xhs_cookies.json src',
    'find . -name xhs_cookies.json',
    'mkdir $DIR cookies',
    'curl -c cookies.txt localhost',
    'ls # then cat data/xhs_cookies.json',
    'if [[ -f data/xhs_cookies.json ]]; then sudo chmod 600 data/xhs_cookies.json; fi',
    'FILE=data/xhs_cookies.json',
    'timeout 20 node bin/xhs-skill.mjs cookies status --in data/xhs_cookies.json',
    'cat data/xhs_cookies.json | xhs-skill cookies status --in -',
    'agent-browser-stealth network unroute --help',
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
  assert.equal(await onFile('Read', '/project/data/publish_payload.json'), 'allowed');
  assert.equal(await onFile('Write', '/project/data/raw_cookies.json'), 'allowed');
});

test('every command of the references passes, but for lifting the latch', async () => {
  const blocks = readdirSync(skillPath('references')).flatMap((page) => [
    ...readFileSync(skillPath('references', page), 'utf8').matchAll(/```sh\r?\n([^]*?)```/g),
  ]);
  assert.ok(blocks.length > 0);
  for (const [, command] of blocks) {
    const expected = command.includes('network unroute') ? 'GUARD_LATCH' : 'allowed';
    assert.equal(await verdictOn({ tool_input: { command } }), expected, command);
  }
});

// Work that grew with the square of the length would take many minutes here.
test('a very long command is read to its end', async () => {
  for (const piece of ['a ', '\\"', 'abs batch;', '<<a\n']) {
    const command = `${piece.repeat(100_000)}\nagent-browser-stealth network unroute`;
    assert.equal(await verdictOn({ tool_input: { command } }), 'GUARD_LATCH');
  }
});
