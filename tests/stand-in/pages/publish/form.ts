// A field is `{element, value(), problem?()}`; `value` gives its part of the request.
import { fill, h } from '../frame/dom.ts';
import { hasFault } from '../frame/settings.ts';
import { publishButtons } from './buttons.ts';
import { autosave, saveAndLeave } from './drafts.ts';
import { showFeatureGuide } from './feature-guide.ts';
import { bodyField } from './fields/body.ts';
import { collectionField } from './fields/collection.ts';
import { declarationField } from './fields/declaration.ts';
import { imagesField } from './fields/images.ts';
import { locationField } from './fields/location.ts';
import { originalField } from './fields/original.ts';
import { scheduleField } from './fields/schedule.ts';
import { titleField } from './fields/title.ts';
import { videoField } from './fields/video.ts';
import { visibilityField } from './fields/visibility.ts';
import { submit } from './submit.ts';

const elementsOf = (fields) => fields.map((field) => field.element);

function movedLayout(media, title, body, settings) {
  const search = h('div.d-input', h('input.d-text', { placeholder: '搜索创作灵感' }));
  const folded = h('div', { hidden: '' }, elementsOf(settings));
  const unfold = () => folded.toggleAttribute('hidden');
  const heading = h('h3.more-settings.clickable', { onclick: unfold }, '更多设置');
  return [search, elementsOf([body, title, media]), heading, folded];
}

function usualLayout(media, title, body, settings) {
  return [elementsOf([media, title, body]), h('h3', '更多设置'), elementsOf(settings)];
}

/** `note` is in the shape of the request; `files` are to be uploaded into it. */
export function showForm(main, note, files) {
  const { common } = note;
  const isVideo = common.type === 'video';
  const buttons = publishButtons({
    onPublish: () => submit(fields, currentNote(), buttons),
    onSave: () => saveAndLeave(currentNote()),
  });

  const media = isVideo
    ? videoField(note.video_info, files, buttons.setDisabled)
    : imagesField(note.image_info, files);
  const [title, body] = [titleField(common), bodyField(common)];
  const settings = [
    collectionField(common),
    originalField(common),
    declarationField(common),
    locationField(common),
    visibilityField(common),
    scheduleField(common, buttons.setScheduled),
  ];
  const fields = [media, title, body, ...settings];

  function currentNote() {
    const typed = [title, body, ...settings].map((field) => field.value());
    const empty = { image_info: null, video_info: null };
    return { common: Object.assign({}, common, ...typed), ...empty, ...media.value() };
  }

  const layout = hasFault('moved-fields') ? movedLayout : usualLayout;
  const form = h('div.publish-form', layout(media, title, body, settings), buttons.element);
  fill(main, form);
  autosave(form, currentNote);
  if (!isVideo) showFeatureGuide();
  if (hasFault('geolocation-prompt')) navigator.geolocation.getCurrentPosition(() => undefined);
}
