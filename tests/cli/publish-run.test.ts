// The later stages as whole processes, on readings written for them.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { beijingIso, beijingMinute, HOUR, MINUTE } from '../../src/system/time.ts';
import { approvalCode } from '../support/approval.ts';
import { notePicture, personalPayload, writeNote } from '../support/notes.ts';
import { formReading, latchProof, notesReading } from '../support/run-readings.ts';
import { workspace } from '../support/workspace.ts';

const NOTE_ID = '7f00d2ac92889caeecac6e00';

async function begun(fields, ...flags) {
  const space = workspace();
  const payload = personalPayload({ post: fields });
  const { post } = payload;
  const printed = [];
  async function ask(...words) {
    const { code, json, stdout, stderr } = await space.cli([...words, '--json']);
    printed.push(stdout, stderr);
    return { ...json, code };
  }
  await writeNote(space, payload);
  await ask('account', 'accept-risk');
  const run = await ask(
    'publish',
    'begin',
    'note.json',
    '--notes',
    space.write('notes.json', notesReading()),
    ...flags,
  );
  const form = (values, page) => space.write('form.json', formReading(post, values, page));
  const readback = (values, page) =>
    ask(
      'publish',
      'readback',
      form(values, page),
      '--latch',
      space.write('latch.json', latchProof(run.run_id)),
    );
  return { space, post, run, printed, ask, form, readback };
}

describe('a whole run', () => {
  it('shows its code on the preview alone, lifts the latch once and reports as 1.0.1 did', async () => {
    const title = '<script>"$(id)"`x`图书馆';
    const { space, post, run, printed, ask, form, readback } = await begun({ title });
    const { preview } = await readback();
    const page = readFileSync(preview.page, 'utf8');
    assert.ok(page.includes('&lt;script&gt;&quot;$(id)&quot;`x`图书馆'));
    assert.doesNotMatch(page, /<script|src="(?!data:)/);
    assert.match(page, /阿橙的周末[^]*Checks that did not run/);
    // Which of the two depends on this machine's fonts.
    assert.ok(preview.picture ? existsSync(preview.picture) : /npm/.test(preview.picture_skipped));

    const code = approvalCode(preview.page);
    await ask('publish', 'status');
    assert.equal((await ask('publish', 'approve', code)).stage, 'approved');
    const files = readdirSync(space.path('home'), { recursive: true, withFileTypes: true });
    const stored = files
      .filter((file) => file.isFile())
      .map((file) => file.name + readFileSync(join(file.parentPath, file.name)));
    assert.ok(![...printed, ...stored].some((text) => text.includes(code)));

    const unlatch = async () => (await space.cli(['publish', 'unlatch'])).stdout;
    assert.match(await unlatch(), /--abort/);
    assert.equal((await ask('publish', 'clear', form())).stage, 'cleared');
    assert.match(await unlatch(), /unroute/);
    assert.match(await unlatch(), /--abort/);
    assert.deepEqual((await ask('publish', 'status')).steps, ['find-note']);

    const stillOnScreen = form({ note_id: NOTE_ID });
    const notes = space.write('notes.json', notesReading([{ id: NOTE_ID, title, at: Date.now() }]));
    const confirm = (edit) => ask('publish', 'confirm', '--notes', notes, '--edit', edit);
    assert.equal((await confirm(stillOnScreen)).error.code, 'READING_STALE');
    const report = await confirm(form({ note_id: NOTE_ID }));
    assert.deepEqual(
      [report.task, report.ok, report.code, report.run_id],
      ['xhs_publish', true, 0, run.run_id],
    );
    assert.equal(report.result_url, `https://www.xiaohongshu.com/discovery/item/${NOTE_ID}`);
    assert.deepEqual(report.content_checks, {
      title_len: 12,
      body_len: post.body.length,
      tag_count: 3,
      topic: '市图书馆延长开放时间',
      source_date: '',
    });
    assert.deepEqual(report.artifacts, {
      payload_json: space.path('note.json'),
      media_inputs: [space.path('picture-1.jpg')],
      error_screenshot: null,
    });
  });

  it('gives a dry run a preview with no code, and lets the real run take over', async () => {
    const { ask, readback } = await begun({}, '--dry-run');
    assert.equal(approvalCode((await readback()).preview.page), undefined);
    assert.equal((await ask('publish', 'begin', 'note.json')).ok, true);
  });
});

describe('readback', () => {
  it('refuses a stale reading, a foreign one and a missing latch; a restriction pauses', async () => {
    const { ask, form, readback } = await begun();
    const taken_at = new Date(Date.now() - HOUR).toISOString();
    assert.equal((await readback({}, { taken_at })).error.code, 'READING_STALE');
    assert.equal(
      (await readback({}, { url: 'https://example.com/publish/publish' })).error.code,
      'READING_FOREIGN',
    );
    assert.deepEqual((await ask('publish', 'readback', form())).missing_checks, ['latch']);
    assert.equal(
      (await readback({}, { stop: { kind: 'restricted', quote: '禁止发笔记' } })).code,
      2,
    );
    assert.equal((await ask('account', 'status')).pause_reason, '禁止发笔记');
  });

  it('refuses a note, a picture or a frozen note that changed since begin', async () => {
    const { space, run, ask, readback } = await begun();
    const changes = [
      [space.path('note.json'), '{}'],
      [space.path('picture-1.jpg'), await notePicture(2)],
      [join(run.folder, 'note.json'), '{}'],
    ];
    for (const [path, content] of changes) {
      const original = readFileSync(path);
      writeFileSync(path, content);
      const answer = await readback();
      assert.deepEqual([answer.code, answer.missing_checks], [2, ['changed_since_begin']]);
      assert.ok(answer.error_message.includes(path));
      writeFileSync(path, original);
    }
    rmSync(run.folder, { recursive: true });
    assert.equal((await ask('publish', 'abort')).stage, 'aborted');
  });
});

describe('the preview', () => {
  const skip = process.platform === 'darwin' && 'the fonts of macOS cannot be hidden';

  it('is the page alone where there is no Chinese font, and its code works', { skip }, async () => {
    const { space, ask, readback } = await begun();
    for (const name of ['HOME', 'XDG_DATA_HOME', 'XDG_DATA_DIRS', 'WINDIR', 'LOCALAPPDATA']) {
      space.env[name] = space.folder;
    }
    const { code, preview } = await readback();
    assert.deepEqual([code, preview.picture], [0, null]);
    assert.match(preview.picture_skipped, /npm install .*noto-sans-sc/);
    assert.equal((await ask('publish', 'approve', approvalCode(preview.page))).stage, 'approved');
  });
});

describe('clear', () => {
  it("holds a scheduled note to the policy's lead time", async () => {
    const time = Date.now() + 3 * HOUR;
    const { space, ask, form, readback } = await begun({ schedule_at: beijingMinute(time) });
    const schedule = {
      scheduled: true,
      schedule_at: beijingIso(time - (time % MINUTE)),
      button_text: '定时发布',
    };
    await ask('publish', 'approve', approvalCode((await readback(schedule)).preview.page));
    const clearWithLead = (hours) => {
      space.write('home/config/verify_publish_policy.json', {
        schedule: { min_hours_ahead: hours },
      });
      return ask('publish', 'clear', form(schedule));
    };
    assert.deepEqual((await clearWithLead(4)).missing_checks, ['schedule_too_near']);
    assert.equal((await clearWithLead(2)).stage, 'cleared');
  });
});

describe('status', () => {
  it('puts no tick beside an attempt that has not succeeded', async () => {
    const { space, ask, form, readback } = await begun();
    await ask('publish', 'approve', approvalCode((await readback()).preview.page));
    await ask('publish', 'clear', form());
    await ask('publish', 'confirm');
    assert.match((await space.cli(['publish', 'status'])).stdout, /^… .*outcome unknown/);
  });

  it("writes the driver's files that a kill left unwritten", async () => {
    const { run, ask } = await begun();
    for (const name of ['body.json', 'pause.json']) rmSync(join(run.folder, name));
    assert.deepEqual((await ask('publish', 'status')).steps, run.steps);
    assert.ok(existsSync(join(run.folder, 'body.json')));
  });
});
