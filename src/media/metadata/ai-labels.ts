import type { Embedded } from './embedded.ts';
import { TYPE } from './exif.ts';

/**
 * `aigc`: the label of China's labelling measures. `digital_source_type`: IPTC's term for AI-made
 * media, in XMP or a C2PA manifest. `generator_parameters`: a generator's prompt, settings or name.
 */
export type AiLabel = 'aigc' | 'digital_source_type' | 'generator_parameters';

export const AI_SOURCE_TYPE = /trainedAlgorithmicMedia|compositeSynthetic/i;

const SIGNS: [AiLabel, RegExp][] = [
  ['aigc', /[:"]AIGC\b["=>\s]|^AIGC:|\bContentProducer\b/m],
  ['digital_source_type', AI_SOURCE_TYPE],
  [
    'generator_parameters',
    /^(parameters|prompt|workflow|invokeai_\w+|sd-metadata):|Steps: \d+, Sampler:|\b(Midjourney|NovelAI|ComfyUI|Stable Diffusion|DALL.{1,2}E|Made with Google AI)\b/im,
  ],
];

export function aiLabelsOf({ exif, xmp, iptc, texts, c2pa }: Embedded): AiLabel[] {
  const textTypes: number[] = [TYPE.byte, TYPE.ascii, TYPE.undefined];
  const exifTexts = [...(exif?.image ?? []), ...(exif?.photo ?? [])]
    .filter(({ type }) => textTypes.includes(type))
    // Without its zero bytes, UTF-16 reads as ASCII.
    .map(({ value }) => value.toString('latin1', 0, 0xffff).replaceAll('\0', ''));
  const everything = [
    ...exifTexts,
    ...xmp,
    ...texts.map(({ key, text }) => (key === 'Comment' ? text : `${key}: ${text}`)),
    iptc?.toString('latin1') ?? '',
    AI_SOURCE_TYPE.exec(c2pa?.toString('latin1') ?? '')?.[0] ?? '',
  ].join('\n');
  return SIGNS.filter(([, sign]) => sign.test(everything)).map(([label]) => label);
}
