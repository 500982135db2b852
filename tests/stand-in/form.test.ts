// The traps are real: these tests walk into them on purpose, with selectors from the facts.
import assert from 'node:assert/strict';
import { after, before, beforeEach, test } from 'node:test';
import { DAY, beijingMinute } from '../../src/system/time.ts';
import { browserSession } from '../browser/support/session.ts';
import { until } from '../browser/support/until.ts';
import { sha256 } from './state/ids.ts';

const CREATOR = 'https://creator.xiaohongshu.com';
const PICKER_ROW = '#creator-editor-topic-container .item';

let session;
let record;

before(async () => {
  session = await browserSession(undefined, { loggedIn: true, delays: { slowUpload: 600_000 } });
  record = session.record;
});
beforeEach(() => session.standIn.setFaults([]));
after(() => session.close());

const click = (selector) => [
  ['wait', selector],
  ['scrollintoview', selector],
  ['click', selector],
];
const insert = (text) => ['keyboard', 'inserttext', text];
const paragraph = (text) => [...(text ? [insert(text)] : []), ['press', 'Enter']];
const pickFirstTopic = (name) => [insert(`#${name}`), ['wait', PICKER_ROW], ['press', 'Enter']];
const uploadsDone = ['wait', '--fn', '!document.querySelector(".mask")'];

async function openForm(target, contents) {
  const ending = target === 'video' ? 'mp4' : 'png';
  const files = contents.map((content) => session.write(`${content}.${ending}`, content));
  await session.batch([
    ['open', `${CREATOR}/publish/publish?target=${target}`],
    ['wait', '.upload-wrapper'],
    ['upload', 'input[type=file]', ...files],
    ['wait', '.publish-form'],
    ['eval', 'document.querySelector(".feature-guide__btn")?.click()'],
  ]);
}

async function press(label = '发布') {
  const button = await session.ref(new RegExp(`button "${label}"`));
  await session.batch([
    ['focus', button],
    ['press', 'Enter'],
  ]);
}

async function publish(label) {
  await press(label);
  await session.driver(['wait', '--text', '发布成功']);
  return record.notes.at(-1);
}

test('a click by text lands on a decoy, and only the bound tab opens the image form', async () => {
  const accepted = () => session.evaluate('document.querySelector(".upload-input").accept');
  await session.batch([['open', `${CREATOR}/publish/publish`], ...click('[data-hp-kind]')]);
  await until(() => record.decoyClicks.includes('transparent'));
  assert.match(await accepted(), /\.mp4/);

  await session.batch(click('.creator-tab:nth-child(4)'));
  assert.match(await accepted(), /\.png/);
});

test('an image note is stored with every setting, and the edit page updates it', async () => {
  const tomorrow = beijingMinute(Date.now() + DAY);
  await openForm('image', ['one', 'two', 'three']);
  await session.batch([
    uploadsDone,
    ...click('.pr:nth-child(2) .close-btn'),
    ['fill', '.d-text', '<b>标题</b>'],
    ...click('.tiptap'),
    ...['第一段 #不是话题 完', '', '第二段'].flatMap(paragraph),
    ...pickFirstTopic('旅行'),
    ...pickFirstTopic('不存在的话题'),
    ...click('.collection-plugin-button'),
    ...click('.collection-plugin-popover-content .item'),
    ...click('.custom-switch-card .d-switch'),
    ...click('.d-checkbox'),
    ...click('.d-modal .primary'),
    ...click('.declaration-wrapper .d-select-placeholder'),
    ...click('.custom-option:nth-child(2)'),
    ...click('.address-card-wrapper .d-select-placeholder'),
    insert('武康'),
    ...click('.address-options .item'),
    ...click('.permission-card-wrapper .d-select-content'),
    ...click('.custom-option:nth-child(2)'),
    ...click('.post-time-wrapper .d-switch'),
    ['fill', '.date-picker-container input', tomorrow],
    ['press', 'Enter'],
  ]);
  const { id, postedAt, figures, text, ...stored } = await publish('定时发布');
  assert.deepEqual(stored, {
    kind: 'image',
    title: '<b>标题</b>',
    paragraphs: ['第一段 #不是话题 完', '', '第二段'],
    topics: ['旅行', '不存在的话题'],
    media: ['one', 'three'].map(sha256),
    cover: null,
    visibility: 'private',
    scheduleAt: tomorrow,
    original: true,
    declaration: '笔记含AI合成内容',
    collection: '咖啡笔记',
    location: '武康路',
    status: 'in review',
  });
  assert.deepEqual(record.createdTopics, ['不存在的话题']);

  await session.batch([
    ['open', `${CREATOR}/new/note-manager`],
    ['wait', '--text', `定时发布 ${tomorrow}`],
    ['hover', '.note-card'],
    ...click('.note-card__action-btn:nth-child(3)'),
    ['wait', '.tiptap-topic'],
    ['fill', '.d-text', '新标题'],
  ]);
  await publish('定时发布');
  const [{ before, after }] = record.updates;
  assert.deepEqual(after, { ...before, title: '新标题' });
});

test('a video takes a cover only when the dialog is confirmed', async () => {
  await openForm('video', ['film']);
  await session.batch([
    ['wait', '--text', '检测为高清视频'],
    ['hover', '.cover-plugin-preview'],
    ...click('.cover-edit-entry'),
    ['upload', '.main-cover-editor-modal input', session.write('cover.png', 'cover')],
    ['wait', '.cover-canvas img'],
    ...click('.main-cover-editor-modal .primary'),
  ]);
  const { kind, media, cover } = await publish();
  assert.deepEqual([kind, media, cover], ['video', [sha256('film')], sha256('cover')]);
});

test('typed Markdown loses its characters, and a line break can double', async () => {
  session.standIn.setFaults(['extra-blank-lines']);
  await openForm('image', ['one']);
  await session.batch([
    uploadsDone,
    ...click('.tiptap'),
    insert('甲\n乙'),
    ['press', 'Enter'],
    ['keyboard', 'type', '- **丙**'],
  ]);
  assert.deepEqual((await publish()).paragraphs, ['甲', '', '乙', '丙']);
});

test('neither a click on the host nor a press during an upload sends anything', async () => {
  session.standIn.setFaults(['slow-upload']);
  const [presses, requests] = [record.presses.length, record.publishRequests.length];
  await openForm('image', ['one']);
  await session.driver(['click', 'xhs-publish-btn']);
  await session.evaluate('document.querySelector("xhs-publish-btn").click()');
  await press();
  await until(() => record.toasts.at(-1) === '图片上传中，请稍后' && record.presses[presses]);
  assert.equal(record.presses.length, presses + 1);
  assert.equal(record.publishRequests.length, requests);
});

test('a lost reply leaves exactly one note, and a page that knows nothing of it', async () => {
  session.standIn.setFaults(['lost-reply']);
  const count = record.notes.length;
  await openForm('image', ['one']);
  await session.driver(uploadsDone);
  await press();
  await session.driver(['wait', '--text', '网络异常']);
  assert.equal(record.notes.length, count + 1);
});

test('with every redesign at once, the old selectors fail and a note still goes out', async () => {
  session.standIn.setFaults([
    'renamed-classes',
    'new-button-text',
    'moved-fields',
    'another-editor',
    'changed-list-reply',
    'near-match-first',
  ]);
  await openForm('image', ['one']);
  await session.batch([
    uploadsDone,
    ['fill', '[placeholder=给笔记起个名字]', '改版之后'],
    ...click('.note-writer'),
    insert('甲\n\n乙'),
    ['press', 'Enter'],
    ...pickFirstTopic('咖啡'),
    ...pickFirstTopic('散步'),
  ]);
  const countOf = (selector) => session.evaluate(`document.querySelectorAll('${selector}').length`);
  assert.equal(await countOf('.d-text, .tiptap, .pr, .upload-input'), 0);
  const { title, paragraphs, topics } = await publish('确认发表');
  assert.deepEqual(
    { title, paragraphs, topics },
    { title: '改版之后', paragraphs: ['甲', '', '乙'], topics: ['咖啡日常', '散步日常'] },
  );

  await session.batch([
    ['open', `${CREATOR}/new/note-manager`],
    ['wait', '--text', '改版之后'],
  ]);
  assert.equal(await countOf('.note-card, [data-impression]'), 0);
});
