// The second opinion of a model. Nothing more loads, and nothing is sent, unless it is to be asked.
import type { AiVerdict } from '#schemas/ai-verdict';
import type { ReviewPolicy } from '#schemas/review-policy';
import type { Note } from '../../../note/note.ts';
import { type Message, t } from '../../../system/message.ts';
import type { Finding } from '../../finding.ts';
import type { RiskPath } from '../taxonomy.ts';

export const AI_PROVIDERS = ['auto', 'openai', 'none'] as const;
export type AiProvider = (typeof AI_PROVIDERS)[number];

export interface AiFinding extends Finding {
  category: string;
  riskPath: RiskPath;
}

export interface SentPicture {
  path: string;
  ok: boolean;
  reason: string | null;
}

/** `reason` is for programs and `message` for people. */
export interface Trouble {
  reason: string;
  message: Message;
}

interface Asked {
  model: string;
  images: SentPicture[];
}

export type AiAnswer =
  | ({ state: 'off' | 'no_key' | 'not_yet' } & Trouble)
  | ({ state: 'failed' } & Trouble & Asked)
  | ({ state: 'answered'; verdict: AiVerdict; findings: AiFinding[]; summary: AiFinding } & Asked);

export interface AiOptions {
  aiProvider?: AiProvider;
  taxonomyFile?: string;
  /** The note is refused already, so it is not worth sending anywhere. */
  isRefused?: boolean;
}

export async function askAi(
  note: Note,
  settings: ReviewPolicy['ai'],
  options: AiOptions,
): Promise<AiAnswer> {
  const providers = [options.aiProvider, settings.provider];
  const key = process.env.OPENAI_API_KEY?.trim();
  // `none` is a promise of privacy, so it wins wherever it is said.
  if (providers.includes('none')) {
    const message = t('模型复核已关闭。', 'Review by a model is turned off.');
    return { state: 'off', reason: 'ai_disabled', message };
  }
  if (!key) {
    const message = t(
      '没有模型复核：未设置 OPENAI_API_KEY。',
      'No model read it: OPENAI_API_KEY is not set.',
    );
    return providers.includes('openai')
      ? { state: 'no_key', reason: 'OPENAI_API_KEY missing', message }
      : { state: 'off', reason: 'ai_disabled', message };
  }
  if (options.isRefused) {
    const message = t(
      '其他问题改好后才会请模型复核。',
      'A model is asked once the rest is mended.',
    );
    return { state: 'not_yet', reason: 'note_refused', message };
  }
  const { askModel } = await import('./ask-model.ts');
  return askModel(note, { ...settings, key }, options.taxonomyFile);
}
