import { strikesOnce } from '../faults.ts';
import { LOGGED_OUT } from '../server/access.ts';
import { pause } from '../server/pause.ts';
import { content, failure, success } from '../server/replies.ts';
import { sha256 } from '../state/ids.ts';
import { endLogins } from '../state/logins.ts';

const PLACEHOLDER = `<svg xmlns="http://www.w3.org/2000/svg" width="3" height="4">
  <rect width="3" height="4" fill="tan" />
</svg>`;

async function upload({ login, query, body }, site) {
  const { faults, delays, files, record } = site;
  if (strikesOnce(site, 'login-ends-on-upload')) {
    endLogins(site);
    return LOGGED_OUT;
  }
  if (login === 'www') return LOGGED_OUT;

  await pause(faults.has('slow-upload') ? delays.slowUpload : delays.upload);
  // The driver turns a missing file into an empty one.
  if (body.length === 0 || strikesOnce(site, 'upload-fails')) return failure(200, -1, '上传失败');
  const hash = sha256(body);
  files.set(hash, body);
  record.uploads.push({ name: query.name, bytes: body.length, sha256: hash });
  return success({ file_id: hash });
}

function picture({ query }, { files }) {
  const bytes = files.get(query.id);
  return bytes ? content('image/png', bytes) : content('image/svg+xml', PLACEHOLDER);
}

export const uploadRoutes = [
  { on: 'PUT creator /api/media/v1/upload', access: 'call', answer: upload },
  { on: 'GET creator /api/media/v1/picture', access: 'anyone', answer: picture },
];
