import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import exifr from 'exifr';
import sharp from 'sharp';
import { installExtra } from '../../tools/install-extra.ts';
import { makePicture } from '../support/media.ts';
import { publisher } from './support/publishing.ts';
import { browserSession } from './support/session.ts';

const PHOTO = 'data/photos/IMG_2041-3x4.jpg';
const COVER = 'data/cards/card-01.png';
const NOTE = `---
title: 周六早起: 滨江骑了 12 公里
mode: personal
tags: [#骑行, #周末日常, #我的江边]
media:
  - ${PHOTO.replaceAll('/', '\\')}
  - ${COVER}
ai_generated: false
---

我 6 点半出门，**江边几乎没有人。**风有点凉，骑了 10 分钟身上才暖和起来。
全程 12 公里，用了 50 分钟。

## 路上记下的

- 桥下那一段在修路，要推车过去
- 回程买了豆浆*2、油条*1，一共 9 元

下次想再早一点，赶上日出 🌅
`;
const savedByNotepad = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`);

test('a landscape photo with GPS and a file from Notepad become a published note', async (t) => {
  const env = { XHS_EXTRAS_DIR: installExtra('fonts') };
  const session = await browserSession(t, { loggedIn: true, unknownTopics: ['江边'], env });
  const step = (name, values) => session.step('draft', name, values);
  const findingIds = async () => {
    const { findings } = (await session.cli(['check', 'data/note.md', '--json'])).json;
    return findings.map(({ id }) => id);
  };

  const original = await makePicture({ width: 4032, height: 3024, gps: true });
  assert.ok(await exifr.gps(original));
  await step('fit-photo', { PHOTO: session.write('IMG_2041.jpg', original) });
  await step('new-note', { TEMPLATE: 'first-hand' });
  assert.ok((await findingIds()).includes('no_unfilled_fields'));
  session.write('data/note.md', savedByNotepad(NOTE));
  await step('cards', { TEXT_FILE: 'data/note.md', THEME: 'pop' });
  assert.ok((await findingIds()).includes('tag_registry_meta_ok'));

  await step('open-picker', { PICTURE: PHOTO });
  for (const WORD of ['骑行', '周末', '江边', '日出']) await step('read-picker', { WORD });
  await step('leave-picker');
  const { topics } = (await session.cli(['topics', 'list', '--json'])).json;
  const views = Object.fromEntries(topics.map((topic) => [topic.name, topic.views]));
  assert.deepEqual([views.骑行, views.周末日常, views.我的江边], [5e8, 12_000, 37]);
  assert.deepEqual([topics.length, '江边' in views], [11, false]);
  await step('add-typed-topics', { FILE: session.write('mine.txt', savedByNotepad('#晨练\n')) });
  await step('check');

  const { stage } = await publisher(session).publish('data/note.md');
  assert.equal(stage, 'published');
  assert.deepEqual([session.record.notes.length, session.record.createdTopics], [1, []]);
  const [note] = session.record.notes;
  assert.equal(note.title, '周六早起: 滨江骑了 12 公里');
  assert.deepEqual(note.topics, ['骑行', '周末日常', '我的江边']);
  assert.deepEqual(note.paragraphs, [
    '我 6 点半出门，江边几乎没有人。风有点凉，骑了 10 分钟身上才暖和起来。',
    '全程 12 公里，用了 50 分钟。',
    '',
    '路上记下的',
    '',
    '• 桥下那一段在修路，要推车过去',
    '• 回程买了豆浆*2、油条*1，一共 9 元',
    '',
    '下次想再早一点，赶上日出 🌅',
  ]);

  const [photo, cover] = [PHOTO, COVER].map((file) => readFileSync(session.path(file)));
  const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
  assert.deepEqual(note.media, [photo, cover].map(sha256));
  const { width, height } = await sharp(photo).metadata();
  assert.deepEqual([width, height, await exifr.gps(photo)], [1242, 1660, undefined]);
});
