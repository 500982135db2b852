import { antiAiConcreteSignals } from '../checks/anti-ai-concrete-signals.ts';
import { antiAiPersonalVoice } from '../checks/anti-ai-personal-voice.ts';
import { antiAiSourceMentionedInBody } from '../checks/anti-ai-source-mentioned-in-body.ts';
import { antiAiTemplatePhrase } from '../checks/anti-ai-template-phrase.ts';
import { bodyNewlineNormalized } from '../checks/body-newline-normalized.ts';
import { bodyOk } from '../checks/body-ok.ts';
import { coverOk } from '../checks/cover-ok.ts';
import { hasSource } from '../checks/has-source.ts';
import { hasTopic } from '../checks/has-topic.ts';
import { hotSourceIsToday } from '../checks/hot-source-is-today.ts';
import { knownKeys } from '../checks/known-keys.ts';
import { mediaDimOk } from '../checks/media-dim-ok.ts';
import { mediaOk } from '../checks/media-ok.ts';
import { noLinksInContent } from '../checks/no-links-in-content.ts';
import { noLinksInMediaPath } from '../checks/no-links-in-media-path.ts';
import { noUnfilledFields } from '../checks/no-unfilled-fields.ts';
import { plainTextOnly } from '../checks/plain-text-only.ts';
import { scheduleOk } from '../checks/schedule-ok.ts';
import { sourceEvidenceSnippetOk } from '../checks/source-evidence-snippet-ok.ts';
import { sourceKeyFactsOk } from '../checks/source-key-facts-ok.ts';
import { tagRegistryMetaOk } from '../checks/tag-registry-meta-ok.ts';
import { titleOk } from '../checks/title-ok.ts';
import { topicsFromRegistry } from '../checks/topics-from-registry.ts';
import { topicsNotPlaceholder } from '../checks/topics-not-placeholder.ts';
import { topicsOk } from '../checks/topics-ok.ts';
import type { FormCheck } from './check.ts';

export const FORM_CHECKS: FormCheck[] = [
  hasTopic,
  hasSource,
  sourceEvidenceSnippetOk,
  sourceKeyFactsOk,
  titleOk,
  bodyOk,
  bodyNewlineNormalized,
  topicsOk('tags'),
  topicsNotPlaceholder('tags'),
  topicsOk('real_topics'),
  topicsNotPlaceholder('real_topics'),
  tagRegistryMetaOk,
  topicsFromRegistry('tags'),
  topicsFromRegistry('real_topics'),
  noLinksInContent,
  noLinksInMediaPath,
  mediaOk,
  mediaDimOk,
  antiAiPersonalVoice,
  antiAiConcreteSignals,
  antiAiSourceMentionedInBody,
  antiAiTemplatePhrase,
  hotSourceIsToday,
  noUnfilledFields,
  plainTextOnly,
  coverOk,
  scheduleOk,
  knownKeys,
];
