// What `import … from 'xhs-skill'` gives. types/index.d.ts documents it.
import type * as Api from '../../types/index.d.ts';
import type { Judgement } from '../gate/review/score.ts';
import { normalizeExport } from '../login/cookies/normalize.ts';
import { destinationOf } from '../media/qr/destination.ts';
import { MODES } from '../note/note.ts';
import { usageErrors } from '../system/errors/usage.ts';
import { isRecord } from '../system/json.ts';
import { localeLang, localize, t } from '../system/message.ts';

function asReview({ decision, riskScore, findings }: Judgement) {
  return { ok: decision === 'pass', decision, risk_score: riskScore, findings };
}

export const checkNote: typeof Api.checkNote = async (given, options = {}) => {
  const { mode, tagRegistry, aiProvider, lang = localeLang() } = options;
  // Plain JavaScript has no types to catch a misspelt mode, which would weaken the gate.
  if (mode && !MODES.includes(mode)) throw usageErrors.BAD_CHOICE('mode', mode, MODES);
  const { loadNote } = await import('../note/load.ts');
  const { noteFromPayload } = await import('../note/payload.ts');
  const gate = await import('../gate/check-note.ts');
  const note = typeof given === 'string' ? await loadNote(given) : noteFromPayload(given);
  const result = await gate.checkNote(note, { now: Date.now(), mode, tagRegistry, aiProvider });
  return localize({ ...asReview(result), mode: result.mode, skipped: result.skipped }, lang);
};

export const reviewText: typeof Api.reviewText = async (given, options = {}) => {
  const { title = '', body } = isRecord(given) ? given : { body: given };
  if (typeof title !== 'string' || typeof body !== 'string') {
    const wanted = t('文字，或 {title, body}', 'a string, or {title, body}');
    throw usageErrors.BAD_VALUE('text', typeof given, wanted);
  }
  const { reviewTexts } = await import('../gate/review/review-texts.ts');
  const texts = [
    { field: 'post.title', text: title },
    { field: 'post.body', text: body },
  ];
  const judgement = await reviewTexts(texts, { sponsored: options.sponsored });
  return localize(asReview(judgement), options.lang ?? localeLang());
};

async function codesIn(picture: string | Uint8Array) {
  if (typeof picture === 'string') {
    const { readLoginCode } = await import('../login/qr-code.ts');
    return (await readLoginCode(picture, Date.now())).texts;
  }
  const reader = await import('../media/qr/decode.ts');
  return reader.decodeQr(Buffer.from(picture), '(bytes)');
}

export const decodeQr: typeof Api.decodeQr = async (picture) => {
  const [best, ...others] = await codesIn(picture);
  return { qr_text: best, destination: destinationOf(best), other_codes: others };
};

export const normalizeCookies: typeof Api.normalizeCookies = (exported) => {
  const given = typeof exported === 'string' ? exported.replace(/^\uFEFF/, '') : exported;
  return normalizeExport(given, '(cookies)', Date.now()).list;
};

export const readExport: typeof Api.readExport = async (path, options = {}) => {
  const reader = await import('../analytics/read-export.ts');
  return localize(await reader.readExport(path), options.lang ?? localeLang());
};
