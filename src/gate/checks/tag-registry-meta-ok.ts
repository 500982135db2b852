import { type Message, t } from '../../system/message.ts';
import type { FormCheck, FormContext } from '../form/check.ts';
import { poolFigures } from '../form/pool-state.ts';

const COLLECT = t(
  '用 xhs-skill topics add 从站内话题选择器收集真实话题。',
  "Collect real topics from the site's picker with xhs-skill topics add.",
);

function fault({ pool, policy }: FormContext): { message: Message; fix?: Message } | undefined {
  const {
    fresh_within_days: days,
    required_platform: platform,
    min_tags: fewest,
  } = policy.tag_registry;
  const { file, ageDays = -1 } = pool;
  const count = pool.freshNames.length;
  if (!file) return { message: t('还没有话题池。', 'There is no topic pool.') };
  if (pool.isMisplacedExample) {
    return {
      message: t(
        '这是示例话题池，不能用于真实的笔记。',
        'This pool is an example, and cannot clear a real note.',
      ),
    };
  }
  if (ageDays < 0) {
    return {
      message: t(
        '话题池的 updated_at 缺失、无效或还没到。',
        "The pool's updated_at is missing, is no real date, or is in the future.",
      ),
    };
  }
  if (!pool.isFresh) {
    return {
      message: t(
        `话题池已有 ${ageDays} 天没更新，最多 ${days} 天。`,
        `The pool is ${ageDays} days old, and may be ${days} at most.`,
      ),
    };
  }
  if (count < fewest) {
    return {
      message: t(
        `话题池里只有 ${count} 个未过期的话题，至少要 ${fewest} 个。`,
        `The pool has ${count} fresh topics, and needs ${fewest}.`,
      ),
    };
  }
  const namesPlatform = file.source.platform.trim().toLowerCase() === platform.toLowerCase();
  if (namesPlatform && file.source.method.trim() !== '') return undefined;
  return {
    message: t(
      '话题池没有写明平台和收集方式。',
      'The pool does not say where and how it was collected.',
    ),
    fix: t(
      `把 source.platform 设为 ${platform}，并填写 source.method。`,
      `Set its source.platform to ${platform}, and fill in source.method.`,
    ),
  };
}

export const tagRegistryMetaOk: FormCheck = {
  id: 'tag_registry_meta_ok',
  run(context) {
    const { pool, policy } = context;
    const found = fault(context);
    return {
      value: {
        ...poolFigures(context),
        min_registry_tags: policy.tag_registry.min_tags,
        source_platform: pool.file?.source.platform || null,
        required_source_platform: policy.tag_registry.required_platform,
        source_method: pool.file?.source.method || null,
        example: pool.file?.example ?? false,
      },
      problems: found ? [{ field: 'tag_registry', quote: pool.path, fix: COLLECT, ...found }] : [],
    };
  },
};
