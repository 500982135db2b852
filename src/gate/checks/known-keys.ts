import { t } from '../../system/message.ts';
import type { FormCheck } from '../form/check.ts';
import { clip } from '../quote.ts';

/** Only warns: `post.publish_time` may be the owner's note, or a schedule that will not be kept. */
export const knownKeys: FormCheck = {
  id: 'known_keys',
  run({ note: { ignoredKeys = [] } }) {
    const problems = ignoredKeys.slice(0, 1).map((field) => ({
      field,
      quote: clip(ignoredKeys.join(', ')),
      severity: 'warning' as const,
      message: t(
        '这些字段不会被读取，也不会生效。',
        'These keys are not read, and have no effect.',
      ),
      fix: t(
        '如果想用它们设置什么，请对照 docs/gates.md 里的字段名。',
        'If one is meant to set something, see its name in docs/gates.md.',
      ),
    }));
    return { value: { ignored: ignoredKeys }, problems };
  },
};
