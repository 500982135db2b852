import { type AiVerdict, validate } from '#schemas/ai-verdict';
import type { ReviewPolicy } from '#schemas/review-policy';
import type { Note } from '../../../note/note.ts';
import { loadTaxonomy } from '../taxonomy.ts';
import { BAD_REPLY, postChat } from './chat.ts';
import { modelFindings } from './findings.ts';
import type { AiAnswer } from './layer.ts';
import { picturesToSend } from './pictures.ts';
import { chatMessages } from './prompt.ts';

/** A local server may take any key, such as `x`, which is neither secret nor safe to blank out. */
const SHORTEST_SECRET = 8;

/** Models wrap their JSON in a code fence, and some servers cut a message into parts. */
function verdictIn(reply: string, key: string): AiVerdict | undefined {
  const withoutKey = (_name: string, value: unknown) =>
    typeof value === 'string' && key.length >= SHORTEST_SECRET
      ? value.replaceAll(key, '***')
      : value;
  try {
    const { content } = JSON.parse(reply).choices[0].message;
    const text: string = Array.isArray(content)
      ? content.map((part) => part.text).join('')
      : content;
    const verdict = JSON.parse(
      text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1),
      withoutKey,
    );
    return validate(verdict) ? verdict : undefined;
  } catch {
    return undefined;
  }
}

export async function askModel(
  note: Note,
  settings: ReviewPolicy['ai'] & { key: string },
  taxonomyFile?: string,
): Promise<AiAnswer> {
  const { key, temperature, timeout_ms: timeoutMs } = settings;
  const baseUrl = process.env.OPENAI_BASE_URL?.trim() || settings.base_url;
  const model = process.env.OPENAI_MODEL?.trim() || settings.model;
  const taxonomy = loadTaxonomy(taxonomyFile);
  const { urls, images } = await picturesToSend(note, settings);
  const messages = chatMessages(note, urls, taxonomy);
  const request = { model, temperature, response_format: { type: 'json_object' }, messages };
  const reply = await postChat(request, { baseUrl, key, timeoutMs });
  if (typeof reply !== 'string') return { state: 'failed', model, images, ...reply };
  const verdict = verdictIn(reply, key);
  if (!verdict) return { state: 'failed', model, images, ...BAD_REPLY };
  return { state: 'answered', model, images, verdict, ...modelFindings(verdict, note, taxonomy) };
}
