import { EDITH, request } from '../frame/api.ts';
import { toast } from '../frame/overlays.ts';
import { delays } from '../frame/settings.ts';

async function send(note) {
  const [method, path] = note.common.note_id
    ? ['PUT', '/web_api/sns/capa/postgw/note/update']
    : ['POST', '/web_api/sns/v2/note'];
  const response = await request(`${EDITH}${path}`, { method, json: note });
  return response.json();
}

/** There is no dialog to confirm: one press sends the note, unless the page finds fault with it. */
export async function submit(fields, note, buttons) {
  const problem = fields.map((field) => field.problem?.()).find(Boolean);
  if (problem) return toast(problem);

  buttons.setLoading(true);
  const reply = await send(note).catch(() => undefined);
  if (reply?.success)
    return location.assign('/publish/success?source=official&bind_status=not_bind');
  buttons.setLoading(false);
  if (reply) toast(reply.msg, delays.refusalToast);
  else toast('网络异常，请稍后重试');
}
