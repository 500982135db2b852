// Every locator and field of the publish form, in the real browser.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { beijingMinute, DAY } from '../../../src/system/time.ts';
import { browserSession } from '../support/session.ts';
import { siteSteps } from './driving.ts';

let session;
let site;
before(async () => {
  session = await browserSession(undefined, { loggedIn: true });
  site = siteSteps(session);
});
after(() => session.close());

const typing = (...commands) => ['--then', session.write('then.json', commands)];
const insert = (text) => ['keyboard', 'inserttext', text];
const files = (...names) => names.map((name) => session.write(name, name));

test('the image tab is reached past two decoys, and not through a popover', async () => {
  session.standIn.setFaults(['tab-popover']);
  await site.open('publish --video');
  const covered = await site.tryAct('image_tab --wait 2');
  assert.match(covered.stderr, /image_tab is covered by div\.d-popover/);

  await site.act('guide_close --optional');
  await site.act('image_tab');
  assert.match((await site.values('upload')).accept, /\.jpg/);
  assert.deepEqual(session.record.decoyClicks, []);
});

test('only finished uploads count, and the guide must go before the title is touched', async () => {
  session.standIn.setFaults(['upload-fails']);
  await site.act('image_input', ['upload', ...files('a.png', '图 二.png', 'c.png')]);
  const uploaded = await site.values('form', '--until uploads_failed --until images=2');
  assert.equal(uploaded.guide_open, true);
  assert.match((await site.tryAct('title --wait 0')).stderr, /covered by div\.feature-guide/);

  await site.act('guide_close');
  await site.act('image_thumbnail', ['hover']);
  for (let left = 3; left > 0; left--) await site.act('image_delete');
  await site.act('more_images_input', ['upload', ...files('d.png', 'e.png', 'f.png')]);
  const form = await site.values('form', '--until images=3');
  assert.deepEqual([form.uploads_pending, form.uploads_failed], [0, 0]);
});

test('a near match is passed over, and a new topic is never offered', async () => {
  session.standIn.setFaults(['near-match-first']);
  await site.act('body', ['click', ...typing(insert('#不存在的话题'))]);
  const { options } = await site.values('picker', '--until options');
  assert.equal(options.find(({ name }) => name === '不存在的话题').is_new, true);
  const refused = await site.tryAct('topic_option --text 不存在的话题 --wait 0');
  assert.match(refused.stderr, /does not offer "不存在的话题"/);

  const lines = ['安全验证  <b>"发布"</b> #纯文字 完', '', '公开可见'].flatMap((line) => [
    ...(line ? [insert(line)] : []),
    ['press', 'Enter'],
  ]);
  await session.batch([['press', 'Control+a'], ['press', 'Backspace'], ...lines, insert('#咖啡')]);
  await site.act('topic_option --text 咖啡');
  assert.deepEqual(session.record.createdTopics, []);
});

test('the reading of a filled form says what the site then stores', async () => {
  session.standIn.setFaults([]);
  const time = beijingMinute(Date.now() + DAY);
  await site.act('more_settings --optional');
  await site.act('title', ['fill', '周末 $(咖啡) 😀']);
  for (const [opener, text] of [
    ['visibility', '仅自己可见'],
    ['declaration', '笔记含AI合成内容'],
    ['collection', '城市散步'],
  ]) {
    await site.act(opener);
    await site.act(`${opener}_option --text ${text}`);
  }
  await site.act('location');
  await site.act('location_input', ['fill', '人民公园']);
  await site.act('location_option --text 人民公园');
  for (const step of ['original_switch', 'original_agree', 'original_confirm', 'schedule_switch']) {
    await site.act(step);
  }
  await site.act('schedule_input', ['fill', time, ...typing(['press', 'Enter'])]);

  const { account, values } = await site.reading('form');
  assert.equal(account, session.standIn.account.userName);
  assert.deepEqual(
    {
      ...values,
      topics: values.topics.map(({ name }) => name),
      paragraphs: values.paragraphs.map((line) => line.trim()),
    },
    {
      note_id: null,
      title: '周末 $(咖啡) 😀',
      paragraphs: ['安全验证  <b>"发布"</b> #纯文字 完', '', '公开可见', ''],
      topics: ['咖啡'],
      images: 3,
      uploads_pending: 0,
      uploads_failed: 0,
      video_uploading: false,
      video_ready: false,
      video_name: null,
      cover: null,
      cover_custom: false,
      visibility: '仅自己可见',
      scheduled: true,
      schedule_at: `${time.replace(' ', 'T')}:00+08:00`,
      collection: '城市散步',
      location: '人民公园',
      declarations: ['笔记含AI合成内容'],
      original: true,
      title_too_long: false,
      body_too_long: false,
      button_text: '定时发布',
      button_disabled: false,
      guide_open: false,
    },
  );

  await site.act('publish_button');
  await session.driver(['wait', '--url', '/publish/success']);
  assert.equal((await site.values('result', '--until success')).success, true);
  assert.deepEqual(session.record.presses, ['publish']);
  const [note] = session.record.notes;
  await site.open(`update --id ${note.id}`);
  const edit = await site.values('form');
  assert.deepEqual(edit, { ...values, note_id: note.id });
});

test('a video is waited for, and its cover is set in the older dialog too', async () => {
  session.standIn.setFaults(['slow-upload', 'old-cover-dialog']);
  await site.open('publish');
  await site.act('video_tab');
  await site.act('video_input', ['upload', ...files('clip.mp4')]);
  const before = await site.values('form', '--until video_ready');
  assert.deepEqual([before.video_name, before.cover_custom], ['clip.mp4', false]);

  session.standIn.setFaults([]);
  await site.act('cover_preview', ['hover']);
  await site.act('cover_edit');
  await site.act('cover_upload_tab --optional');
  await site.act('cover_input', ['upload', ...files('cover.png')]);
  await site.act('cover_confirm');
  const form = await site.values('form', '--until cover_custom');
  assert.notEqual(form.cover, before.cover);
});

test('a refusal is a restriction, both in the toast and in the reply', async () => {
  session.standIn.setFaults(['banned-in-code']);
  await site.act('publish_button');
  assert.equal(await site.refusal('result', '--until success,toasts'), 'RESTRICTED');
  await site.saveReply('publish_reply', '', 'reply.json');
  const { json } = await session.cli(['site', 'diagnose', 'reply.json', '--json']);
  assert.deepEqual([json.code, json.sign], ['restricted', '因违反社区规范禁止发笔记']);
});
