import { fill, h } from '../../frame/dom.ts';
import { VIDEO_INPUT, fileChooser, upload } from '../uploads.ts';
import { coverPicker } from './cover.ts';

export function videoField(stored, [firstFile], setBusy) {
  const cover = coverPicker(stored?.cover_id ?? null);
  const name = h('div.video-name');
  const stage = h('div.stage.row');
  let id = stored?.file_id;
  let uploading;

  function finish(newId) {
    [id, uploading] = [newId, undefined];
    setBusy(false);
    const again = fileChooser('重新上传', VIDEO_INPUT, ([file]) => start(file));
    fill(stage, again, h('span', id ? '检测为高清视频' : '上传失败'));
  }

  async function start(file) {
    uploading = file;
    setBusy(true);
    fill(name, file.name);
    fill(
      stage,
      h('button', { onclick: () => finish(undefined) }, '取消上传'),
      ['上传中 47%', '当前速度 2.1MB/s', '剩余时间 3s'].map((text) => h('span', text)),
    );
    const newId = await upload(file);
    if (uploading === file) finish(newId);
  }

  if (firstFile) start(firstFile);
  else finish(id);
  return {
    element: h('div', h('div.video-upload', name, stage), cover.element),
    value: () => ({ video_info: { file_id: id, cover_id: cover.id() } }),
    problem: () => !id && '请先上传视频',
  };
}
