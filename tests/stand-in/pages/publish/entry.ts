// What the page shows before a file is chosen: the tabs, their decoys and the drop zone.
import { report } from '../frame/api.ts';
import { fill, h } from '../frame/dom.ts';
import { hasFault } from '../frame/settings.ts';
import { worded } from '../frame/wording.ts';
import { IMAGE_INPUT, VIDEO_INPUT, fileChooser } from './uploads.ts';

const TABS = { video: '上传视频', image: '上传图文', article: '写长文', podcast: '发播客' };

const tab = (label, attributes) => h('div.creator-tab', attributes, h('span.title', worded(label)));

// Both pass the usual tests of visibility, and both come before the real tab.
const decoys = () => [
  tab('上传图文', {
    style: 'position: absolute; left: -9999px',
    onclick: () => report('decoyClicks', 'off-screen'),
  }),
  tab('上传图文', {
    style: 'position: absolute; right: 0; opacity: 1e-05',
    'aria-hidden': 'true',
    'data-hp-kind': 'creator-tab',
    onclick: () => report('decoyClicks', 'transparent'),
  }),
];

function popover() {
  const close = () => element.remove();
  const element = h(
    'div.d-popover',
    '长文功能上线啦 ',
    h('span.d-popover-close.clickable', { onclick: close }, '知道了'),
  );
  addEventListener('keydown', (event) => event.key === 'Escape' && close());
  addEventListener('click', (event) => element.contains(event.target) || close());
  return element;
}

function dropZone(target, onFiles) {
  if (target === 'image') {
    return [
      h('p', '最多18张，每张不超过32MB，不支持gif'),
      fileChooser('上传图片', IMAGE_INPUT, (files) => onFiles('normal', files)),
    ];
  }
  if (target !== 'video') return h('p', '请在小红书APP中使用此功能');
  return [
    h('p', '时长4小时以内，最大20GB'),
    fileChooser('选择视频', VIDEO_INPUT, (files) => onFiles('video', files)),
  ];
}

export function entryView(firstTarget, onFiles) {
  const zone = h('div.upload-wrapper');
  const realTabs = Object.entries(TABS).map(([target, label]) => ({
    target,
    element: tab(label, { 'data-hp-bound': '1', onclick: () => open(target) }),
  }));

  function open(wanted) {
    for (const { target, element } of realTabs) {
      element.classList.toggle('active', target === wanted);
    }
    fill(zone, dropZone(wanted, onFiles));
  }

  open(firstTarget);
  const elements = realTabs.map(({ element }) => element);
  return [h('div.header-tabs', decoys(), elements, hasFault('tab-popover') && popover()), zone];
}
