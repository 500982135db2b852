import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { beijingIso, HOUR } from '../../src/system/time.ts';
import { freshPool, notePicture, personalPayload, writeNote } from '../support/notes.ts';
import { workspace } from '../support/workspace.ts';

const BODY = personalPayload().post.body;

async function spaceWith(post) {
  const space = workspace();
  await writeNote(space, personalPayload({ post }));
  const ask = async (line) => {
    const { code, json } = await space.cli([...line.split(' '), '--json']);
    return { ...json, code };
  };
  return { ...space, ask, byHand: () => ask('publish begin note.json --by hand') };
}

function assertRefused(answer, check) {
  assert.deepEqual([answer.code, answer.ok, answer.failed_stage], [2, false, 'preflight']);
  assert.ok(answer.missing_checks.includes(check), answer.missing_checks.join());
}

describe('publish begin by agent', () => {
  it('waits for the risk to be accepted, then opens one run of eight asked for at once', async () => {
    const space = await spaceWith({ body: BODY.replace('\n', '\\n') });
    const refused = await space.ask('publish begin note.json');
    assertRefused(refused, 'risk_not_accepted');
    assert.match(refused.error_message, /2026-03-10/);

    await space.ask('account accept-risk');
    const answers = await Promise.all(
      Array.from({ length: 8 }, () => space.ask('publish begin note.json')),
    );
    const [opened, ...others] = answers.toSorted((one, other) => one.code - other.code);
    assert.deepEqual([opened.ok, opened.stage, opened.steps[0]], [true, 'begun', 'note-manager']);
    for (const answer of others) assertRefused(answer, 'run_open');
    assert.deepEqual(readdirSync(space.path('home/accounts/default/runs')), [opened.run_id]);

    const read = (name) => readFileSync(join(opened.folder, name), 'utf8');
    assert.equal(read('body.txt'), BODY);
    assert.deepEqual(JSON.parse(read('media.json')), [space.path('picture-1.jpg')]);
    for (const name of readdirSync(opened.folder).filter((file) =>
      /^(?!note\.).*json$/.test(file),
    )) {
      assert.match(read(name), /^[ -~]+$/, `${name} is not ASCII`);
      assert.doesNotMatch(read(name), /unroute|"click"/);
    }
  });
});

describe('what publish begin refuses', () => {
  const REFUSED = [
    ['ai_generated_stated', { ai_generated: undefined }],
    ['title_ok', { title: `${'字'.repeat(19)}😀` }],
    ['body_ok', { body: BODY.padEnd(1001, '好') }],
    ['review_pass', { body: `${BODY}\n稳赚不赔，加我微信abc12345领资料` }],
  ];
  for (const [check, post] of REFUSED) {
    it(`${check}, and opens no run`, async () => {
      const space = await spaceWith(post);
      assertRefused(await space.byHand(), check);
      assert.equal(existsSync(space.path('data/hand-off')), false);
    });
  }

  it('a title past 20 as the site counts, with the count; one that fits is kept whole', async () => {
    for (const title of ['字'.repeat(21), 'a'.repeat(41)]) {
      const answer = await (await spaceWith({ title })).byHand();
      assertRefused(answer, 'title_ok');
      assert.match(answer.error_message, /\b21\b/);
    }
    const fitting = { 'Claude 4.6发布，AI助手又进化了': 15, ['a'.repeat(40)]: 20 };
    for (const [title, length] of Object.entries(fitting)) {
      const answer = await (await spaceWith({ title })).byHand();
      assert.deepEqual(
        [answer.code, answer.title, answer.content_checks.title_len],
        [0, title, length],
      );
    }
  });

  it('one missing picture of three, by its name', async () => {
    const space = await spaceWith({ media: ['picture-1.jpg', 'gone.jpg', 'picture-2.jpg'] });
    const answer = await space.byHand();
    assertRefused(answer, 'media_ok');
    assert.match(answer.error_message, /gone\.jpg/);
  });

  it('the example topic pool', async () => {
    const space = await spaceWith();
    space.write('data/tag_registry.json', freshPool({ example: true }));
    assertRefused(await space.byHand(), 'tag_registry_meta_ok');
  });

  it('a post past the pace, with the time at which it may go', async () => {
    const space = await spaceWith();
    await space.ask(`account record --at ${beijingIso(Date.now())}`);
    const answer = await space.byHand();
    assertRefused(answer, 'pace');
    assert.match(answer.next, /earliest time is \d{4}-\d\d-\d\d \d\d:\d\d/);
  });
});

describe('publish begin by hand', () => {
  it('hands over a folder, and once posted bars the note in other words', async () => {
    const space = await spaceWith({
      media: ['picture-2.jpg', 'picture-1.jpg'],
      ai_generated: true,
    });
    const { folder } = await space.byHand();
    assert.deepEqual(readFileSync(join(folder, '01.jpg')), await notePicture(2));
    assert.equal(readFileSync(join(folder, 'body.txt'), 'utf8'), BODY);
    assert.match(
      readFileSync(join(folder, 'checklist.txt'), 'utf8'),
      /01\.jpg, 02\.jpg[^]*#图书馆[^]*笔记含AI合成内容/,
    );

    const done = await space.ask('publish confirm');
    assert.deepEqual([done.ok, done.stage, done.result_url], [true, 'recorded', null]);
    assert.equal((await space.ask('account status')).posts_last_24h, 1);
    assert.deepEqual((await space.ask('publish confirm')).missing_checks, ['no_run']);

    const body = BODY.split('\n')
      .reverse()
      .join('\n')
      .replaceAll('，', '、')
      .replace('记得', '别忘了');
    const post = {
      title: '自习两周的一点心得',
      body,
      schedule_at: beijingIso(Date.now() + 5 * HOUR),
    };
    await writeNote(space, personalPayload({ post }));
    assert.deepEqual((await space.byHand()).missing_checks, ['duplicate_note']);
  });

  it('counts until it is aborted; status rebuilds a lost folder and abort takes it away', async () => {
    const space = await spaceWith();
    const { folder } = await space.byHand();
    assert.equal((await space.ask('account status')).posts_last_24h, 1);
    rmSync(folder, { recursive: true });
    assert.match((await space.ask('publish status')).next, /publish confirm/);
    assert.ok(existsSync(join(folder, '01.jpg')));

    assert.equal((await space.ask('publish abort')).stage, 'aborted');
    assert.equal(existsSync(folder), false);
    assert.equal((await space.ask('publish confirm')).code, 2);
    assert.equal((await space.byHand()).ok, true);
  });

  it('names another account in the commands that it advises', async () => {
    const space = await spaceWith();
    const { next } = await space.ask('publish begin note.json --by hand --account shop');
    assert.match(next, /publish confirm --account shop\. .*publish abort --account shop$/);
  });

  it('hands nothing over in a dry run', async () => {
    const space = await spaceWith();
    const answer = await space.ask('publish begin note.json --by hand --dry-run');
    assert.deepEqual([answer.ok, answer.open], [true, false]);
    assert.equal(existsSync(space.path('data/hand-off')), false);
  });
});

describe('the queue', () => {
  const DOUBTFUL = `${BODY}\n想要座位表的可以私信我，看我主页也行。`;

  it("lets a person's verdict through for that version alone, and shows the waiver", async () => {
    const space = await spaceWith({ body: DOUBTFUL });
    assertRefused(await space.byHand(), 'review_pass');
    const [ticket, ...more] = (await space.ask('queue list')).tickets;
    assert.deepEqual([ticket.state, more], ['waiting', []]);

    await space.ask(`queue reject ${ticket.id} --reason 先别发`);
    assertRefused(await space.byHand(), 'review_rejected');
    await space.ask(`queue approve ${ticket.id} --reason 只是分享座位表`);
    const { folder } = await space.byHand();
    assert.match(
      readFileSync(join(folder, 'index.html'), 'utf8'),
      /Waived by a person.*只是分享座位表/,
    );

    await space.ask('publish abort');
    await writeNote(space, personalPayload({ post: { body: `${DOUBTFUL}！` } }));
    assertRefused(await space.byHand(), 'review_pass');
  });

  it('has no ticket for a blocked note', async () => {
    const space = await spaceWith({ body: `${BODY}\n稳赚不赔，加我微信abc12345领资料` });
    await space.byHand();
    assert.deepEqual((await space.ask('queue list --all')).tickets, []);
    assert.equal((await space.ask('queue approve 0123abcd --reason 我说了算')).code, 2);
  });
});
