import { fill, h } from '../../frame/dom.ts';
import { toast } from '../../frame/overlays.ts';
import { IMAGE_INPUT, fileChooser, pictureUrl, upload } from '../uploads.ts';

const MOST_IMAGES = 18;
const MOST_BYTES = 32 * 1024 * 1024;
const MASK_TEXTS = { uploading: '上传中 47%', failed: '上传失败' };

function refusal(file, count) {
  if (!/\.(jpe?g|png|webp)$/i.test(file.name)) return '图片格式不支持';
  if (file.size > MOST_BYTES) return '图片大小不能超过32MB';
  return count >= MOST_IMAGES && '最多上传18张图片';
}

export function imagesField(stored, files) {
  const images = (stored?.images ?? []).map(({ file_id: id }) => ({
    id,
    url: pictureUrl(id),
    state: 'done',
  }));
  const status = h('div.status');
  const area = h('div.img-preview-area');

  function thumbnail(image) {
    const remove = () => {
      images.splice(images.indexOf(image), 1);
      draw();
    };
    return h(
      'div.pr',
      h('img', { src: image.url }),
      image.state !== 'done' && h(`div.mask.${image.state}`, MASK_TEXTS[image.state]),
      h('div.close-btn.clickable', { onclick: remove }, '×'),
    );
  }

  function draw() {
    fill(status, `${images.length}/${MOST_IMAGES}`);
    fill(area, images.map(thumbnail));
  }

  async function add(file) {
    const refused = refusal(file, images.length);
    if (refused) return toast(refused);
    const image = { url: URL.createObjectURL(file), state: 'uploading' };
    images.push(image);
    draw();
    image.id = await upload(file);
    image.state = image.id ? 'done' : 'failed';
    draw();
  }

  function problem() {
    const has = (state) => images.some((image) => image.state === state);
    if (has('uploading')) return '图片上传中，请稍后';
    if (has('failed')) return '有图片上传失败，请删除后重试';
    return images.length === 0 && '请至少上传一张图片';
  }

  draw();
  files.forEach(add);
  const chooser = fileChooser('添加', IMAGE_INPUT, (more) => more.forEach(add));
  return {
    element: h('div.img-list', h('div.row', h('h3', '图片编辑'), status, chooser), area),
    value: () => ({ image_info: { images: images.map(({ id }) => ({ file_id: id })) } }),
    problem,
  };
}
