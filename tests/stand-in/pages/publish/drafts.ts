// Drafts never reach the site: they stay in this browser's IndexedDB.
import { report } from '../frame/api.ts';
import { toast } from '../frame/overlays.ts';
import { delays, sleep } from '../frame/settings.ts';

const STORES = { normal: 'image-draft', video: 'video-draft', article: 'article-draft' };
const draftId = crypto.randomUUID();

function save(note, by) {
  const opening = indexedDB.open('draft-database-v1');
  opening.onupgradeneeded = () => {
    for (const store of Object.values(STORES)) opening.result.createObjectStore(store);
  };
  opening.onsuccess = () => {
    const store = STORES[note.common.type];
    opening.result.transaction(store, 'readwrite').objectStore(store).put(note, draftId);
    report('drafts', { title: note.common.title, by });
  };
}

export async function saveAndLeave(note) {
  save(note, 'button');
  toast('保存成功');
  await sleep(1000);
  location.assign('/publish/publish?source=official');
}

export function autosave(form, currentNote) {
  let timer;
  form.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(() => save(currentNote(), 'autosave'), delays.autosave);
  });
}
