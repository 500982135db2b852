import { fill, h } from '../../frame/dom.ts';
import { openDialog, toast } from '../../frame/overlays.ts';
import { hasFault } from '../../frame/settings.ts';
import { tabs } from '../../frame/tabs.ts';
import { fileChooser, pictureUrl, upload } from '../uploads.ts';

const TOOLS = ['裁剪', '模版', '贴纸', '文字', '滤镜'];

/** A cover counts only once it has been uploaded and the dialog has been confirmed. */
function openCoverDialog(onConfirm) {
  const isOld = hasFault('old-cover-dialog');
  const canvas = h('div.cover-canvas');
  const confirm = h('button.primary', { onclick: finish }, isOld ? '确定' : '完成');
  let chosenId;

  async function choose([file]) {
    confirm.disabled = true;
    chosenId = await upload(file);
    confirm.disabled = false;
    if (chosenId) fill(canvas, h('img', { src: pictureUrl(chosenId) }));
    else toast('封面上传失败');
  }

  function finish() {
    close();
    if (chosenId) onConfirm(chosenId);
  }

  const accept = 'image/png, image/jpeg, image/*';
  const chooser = fileChooser('上传图片', { accept }, choose, 'input');
  const source = h('div.row', isOld ? [] : chooser);
  const showSource = (index) => fill(source, index === 1 ? chooser : []);
  const close = openDialog(
    h(
      'div.d-modal.main-cover-editor-modal',
      isOld && h('div.row', tabs('div.d-tabs-header', ['截取封面', '上传封面'], 0, showSource)),
      h(
        'div.row',
        TOOLS.map((tool) => h('div.cover-tool', tool)),
      ),
      canvas,
      source,
      h('div.row', h('button', { onclick: () => close() }, '取消'), confirm),
    ),
  );
}

export function coverPicker(id) {
  const element = h('div.cover-plugin-preview');

  function show(newId) {
    id = newId;
    fill(
      element,
      h('img', { src: pictureUrl(id ?? 'first-frame') }),
      h('div.cover-label', id ? '自定义封面' : '默认封面'),
      h('div.cover-edit-entry.clickable', { onclick: () => openCoverDialog(show) }, '编辑封面'),
    );
  }

  show(id);
  return { element, id: () => id };
}
