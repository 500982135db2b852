// The publish page and the edit page, which is the same form filled in.
import './publish.css';
import { EDITH, call } from '../frame/api.ts';
import { fill, h } from '../frame/dom.ts';
import { openLayout } from '../frame/layout.ts';
import { entryView } from './entry.ts';
import { showForm } from './form.ts';

const BLANK = {
  title: '',
  desc: '',
  hash_tag: [],
  privacy_info: { type: 0 },
  post_time: null,
  original: false,
  declaration: null,
  collection: null,
  post_loc: null,
};

const query = new URLSearchParams(location.search);

async function editNote(main) {
  const url = `${EDITH}/web_api/sns/capa/postgw/note/detail`;
  const note = await call(url, { query: { note_id: query.get('id') } }).catch((error) => error);
  if (note instanceof Error) fill(main, h('div.page-error', note.message));
  else showForm(main, note, []);
}

function writeNote(main) {
  const onFiles = (type, files) => showForm(main, { common: { ...BLANK, type } }, files);
  fill(main, entryView(query.get('target') ?? 'video', onFiles));
}

openLayout().then(({ main }) =>
  location.pathname === '/publish/update' ? editNote(main) : writeNote(main),
);
