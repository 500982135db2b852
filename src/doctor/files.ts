// What is stored: folders, configuration and the topic pool.
import { readdirSync, statSync } from 'node:fs';
import { loadPace } from '../account/pace.ts';
import { loadVerifyPolicy } from '../gate/form/verify-note.ts';
import { loadRulebook } from '../gate/review/rulebook.ts';
import { loadTaxonomy } from '../gate/review/taxonomy.ts';
import { defaultPoolPath, freshTopics, readTopicPool } from '../note/topic-pool/pool.ts';
import { activeOverrides, siteMap } from '../site/overrides.ts';
import { EXIT } from '../system/errors/error.ts';
import { lockedPacks } from '../system/installed-packs.ts';
import { t } from '../system/message.ts';
import { dataPath, homePath } from '../system/paths.ts';
import { readFailure } from '../system/read-file.ts';
import { quoteForShell } from '../system/shell.ts';
import { type Examination, fine, problem, type Subject, warning } from './result.ts';

const OPEN_TO_OTHERS = 0o077;

/** Undefined for a path that does not exist yet. */
function statOf(path: string) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw readFailure(path, error);
  }
}

export function examineFolders(): Examination {
  if (process.platform === 'win32') {
    return warning(
      t('已跳过：Windows 没有文件权限位。', 'Skipped: Windows has no file modes.'),
      t('请把数据文件夹放在你自己的用户目录下', 'Keep the data folder inside your own user folder'),
    );
  }
  const dataFiles = statOf(dataPath())?.isDirectory() ? readdirSync(dataPath()) : [];
  const cookieFiles = dataFiles
    .filter((name) => /cookies/.test(name))
    .map((name) => dataPath(name));
  const open = [homePath(), dataPath(), ...cookieFiles].filter(
    (path) => (statOf(path)?.mode ?? 0) & OPEN_TO_OTHERS,
  );
  if (open.length === 0) return fine(t('只有你能读取。', 'Only you can read them.'));
  const message = t(
    `其他用户可以读取：${open.join('、')}`,
    `Other users can read: ${open.join(', ')}`,
  );
  const fix = `chmod go-rwx ${open.map((path) => quoteForShell(path)).join(' ')}`;
  const exposesLogin = open.includes(dataPath()) && cookieFiles.some((file) => open.includes(file));
  return exposesLogin ? problem(message, fix, EXIT.couldNotCheck) : warning(message, fix);
}

/** Each loader throws an error that names the file and the fix. */
export async function examineConfiguration(): Promise<Examination> {
  loadVerifyPolicy();
  await loadRulebook();
  loadTaxonomy();
  loadPace();
  siteMap();
  const [packs, repairs] = [lockedPacks().length, activeOverrides().length];
  return fine(
    t(
      `有效；规则包 ${packs} 个，站点修复 ${repairs} 个。`,
      `Valid. Rule packs: ${packs}. Site repairs: ${repairs}.`,
    ),
  );
}

export function examinePool({ now }: Subject): Examination {
  const { fresh_within_days: days, min_tags: needed } = loadVerifyPolicy().tag_registry;
  const pool = readTopicPool(defaultPoolPath());
  const fix = t(
    '从网站的话题选择器收集话题：xhs-skill topics add（references/draft.md）',
    "Collect topics from the site's picker: xhs-skill topics add (references/draft.md)",
  );
  if (!pool || pool.example) {
    return warning(t('还没有真实的话题池。', 'There is no real topic pool yet.'), fix);
  }
  const fresh = freshTopics(pool, now, days).length;
  const message = t(
    `更新于 ${pool.updatedAt}；${days} 天内见过的话题有 ${fresh} 个（需要 ${needed} 个）。`,
    `Updated ${pool.updatedAt}; ${fresh} topics were seen within ${days} days (${needed} needed).`,
  );
  return fresh >= needed ? fine(message) : warning(message, fix);
}
