import type { Added } from '../../draft/topics/add.ts';
import type { LeftOutReason } from '../../draft/topics/sighting.ts';
import type { PoolStatus } from '../../draft/topics/status.ts';
import { concat, type Message, t } from '../../system/message.ts';
import type { Line, Outcome } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';

const MOST_NAMED = 20;
const REASONS: Record<LeftOutReason, Message> = {
  new_topic: t('网站上还没有，选它会新建话题', 'not on the site; picking it would create a topic'),
  no_views: t('读不到浏览量，无法确认它存在', 'no views were shown, so it may not exist'),
  not_a_name: t('不像话题名', 'not the name of a topic'),
};

function inUnits(views: number, units: [size: number, name: string][]): string {
  const [size, name] = units.find(([least]) => views >= least) ?? [1, ''];
  return `${Number((views / size).toFixed(1))}${name}`;
}

function viewsLabel(views: number): Message {
  const zh = inUnits(views, [
    [1e8, '亿'],
    [1e4, '万'],
  ]);
  const en = inUnits(views, [
    [1e9, 'B'],
    [1e6, 'M'],
    [1e3, 'K'],
  ]);
  return t(`${zh}浏览`, `${en} views`);
}

function named(label: Message, names: string[]): Line[] {
  const shown = names.slice(0, MOST_NAMED).map((name) => `#${name}`);
  const more = names.length > MOST_NAMED ? ' …' : '';
  return names.length > 0
    ? [concat(label, t(` ${names.length} 个：`, ` ${names.length}: `), shown.join(' '), more)]
    : [];
}

function standing({ file, example, fresh, needed, freshDays }: PoolStatus) {
  const summary = example
    ? t(
        `${file} 只是示例，不能用于真实笔记。`,
        `${file} is only an example, and clears no real note.`,
      )
    : t(
        `${file} 里有 ${fresh} 个话题是 ${freshDays} 天内见过的。`,
        `Topics in ${file} seen in the last ${freshDays} days: ${fresh}.`,
      );
  const next =
    fresh >= needed
      ? t(
          '选 3 到 8 个写进笔记的 tags，再运行 xhs-skill check',
          "put 3 to 8 of them in the note's tags, then run xhs-skill check",
        )
      : t(
          `检查要求至少 ${needed} 个，请用 xhs-skill topics add 再加 ${needed - fresh} 个`,
          `the gate asks for ${needed}, so add ${needed - fresh} more with xhs-skill topics add`,
        );
  const json = {
    file,
    example,
    fresh_count: fresh,
    needed_count: needed,
    fresh_within_days: freshDays,
    next,
  };
  return { json, lines: [summary, nextStep(next)] };
}

export function addedOutcome(changes: Added, status: PoolStatus): Outcome {
  const { added, renewed, removed, leftOut, replacedExample } = changes;
  const { json, lines } = standing(status);
  const reasons = Object.entries(REASONS).flatMap(([reason, why]) => {
    const names = leftOut.filter((row) => row.reason === reason).map(({ name }) => name);
    return named(concat(t('! 未加入（', '! Left out ('), why, t('）', ')')), names);
  });
  return {
    json: { task: 'xhs_topics_add', ok: true, added, renewed, removed, left_out: leftOut, ...json },
    lines: [
      ...(replacedExample ? [t('示例话题池已被替换。', 'The example pool was replaced.')] : []),
      ...named(t('✓ 新增', '✓ Added'), added),
      ...named(t('✓ 更新', '✓ Renewed'), renewed),
      ...reasons,
      ...named(t('! 从话题池移除', '! Removed from the pool'), removed),
      ...lines,
    ],
  };
}

export function listOutcome(status: PoolStatus): Outcome {
  const { json, lines } = standing(status);
  const topics = status.topics.map(({ name, views = null, seenOn, from = null, fresh }) => {
    return { name, views, seen_on: seenOn, from, fresh };
  });
  const rows = topics.map(({ name, views, seen_on, fresh }) =>
    concat(
      `${fresh ? '✓' : '✗'} ${seen_on}  #${name}`,
      views === null ? '' : concat('  ', viewsLabel(views)),
      fresh || status.example ? '' : t('  已过期', '  lapsed'),
    ),
  );
  return {
    json: { task: 'xhs_topics_list', ok: true, topics, ...json },
    lines: [...rows, ...lines],
  };
}
