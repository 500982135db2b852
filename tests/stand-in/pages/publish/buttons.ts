import { report } from '../frame/api.ts';
import { h } from '../frame/dom.ts';
import { hasFault } from '../frame/settings.ts';
import { worded } from '../frame/wording.ts';

// The middle of the host falls between the two buttons, so a click on the host does nothing.
const SHADOW_STYLES = `
  .ce-btn { width: 120px; height: 40px; border: 1px solid #ddd; border-radius: 20px; }
  .ce-btn { background: white; font: inherit; cursor: pointer; }
  .bg-red { background: #ff2442; color: white; }
  .ce-btn:disabled { opacity: 0.4; }
`;

function inClosedShadow(save, publish) {
  const host = h('xhs-publish-btn', {
    'is-publish': 'true',
    'is-save-draft': 'true',
    'save-text': save.textContent,
    'save-disabled': 'false',
  });
  host.attachShadow({ mode: 'closed' }).append(h('style', SHADOW_STYLES), save, publish);
  return host;
}

function mount(save, publish) {
  if (hasFault('no-button')) return h('div.publish-page-publish-btn', save);
  if (hasFault('plain-button')) return h('div.publish-page-publish-btn', save, publish);
  return inClosedShadow(save, publish);
}

function button(selector, name, act) {
  const onclick = () => {
    report('presses', name);
    act();
  };
  return h(selector, { onclick });
}

export function publishButtons({ onPublish, onSave }) {
  const save = button('button.ce-btn', 'save-draft', onSave);
  const publish = button('button.ce-btn.bg-red', 'publish', onPublish);
  save.textContent = worded('暂存离开');
  const element = mount(save, publish);
  const state = { isScheduled: false, isDisabled: false, isLoading: false };

  function change(changes) {
    Object.assign(state, changes);
    publish.textContent = worded(state.isScheduled ? '定时发布' : '发布');
    publish.disabled = state.isDisabled || state.isLoading;
    if (element.localName !== 'xhs-publish-btn') return;
    element.setAttribute('submit-text', publish.textContent);
    element.setAttribute('submit-disabled', state.isDisabled);
    element.setAttribute('submit-loading', state.isLoading);
  }

  change({});
  return {
    element,
    setScheduled: (isScheduled) => change({ isScheduled }),
    setDisabled: (isDisabled) => change({ isDisabled }),
    setLoading: (isLoading) => change({ isLoading }),
  };
}
