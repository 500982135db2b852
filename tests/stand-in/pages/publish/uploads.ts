import { call } from '../frame/api.ts';
import { h } from '../frame/dom.ts';

export const IMAGE_INPUT = { accept: '.jpg,.jpeg,.png,.webp', multiple: '' };
export const VIDEO_INPUT = { accept: '.mp4,.mov,.flv,.f4v,.mkv,.rm,.rmvb,.m4v,.mpg,.mpeg,.ts' };

/** A button, and the hidden input that it opens. */
export function fileChooser(label, attributes, onFiles, selector = 'input.upload-input') {
  function onchange() {
    const files = [...input.files];
    input.value = '';
    if (files.length > 0) onFiles(files);
  }
  const input = h(selector, { type: 'file', style: 'display: none', onchange, ...attributes });
  return [h('button', { onclick: () => input.click() }, label), input];
}

/** Resolves to the file's id, or to undefined when the upload failed. */
export function upload(file) {
  const options = { method: 'PUT', query: { name: file.name }, body: file };
  return call('/api/media/v1/upload', options).then(
    (data) => data.file_id,
    () => undefined,
  );
}

export const pictureUrl = (id) => `/api/media/v1/picture?id=${id}`;
