/** The `renamed-classes` redesign. Both the pages and their styles go by this table. */
export const RENAMED_CLASSES = {
  'creator-tab': 'entry-tab',
  'upload-input': 'file-chooser',
  'img-preview-area': 'media-strip',
  pr: 'media-cell',
  'title-container': 'headline-box',
  'd-input': 'k-field',
  'd-text': 'k-field__control',
  'permission-card-wrapper': 'audience-card',
  'post-time-wrapper': 'timing-card',
  'note-card': 'work-item',
  'note-card__title': 'work-item__name',
  'note-card__time': 'work-item__date',
};
