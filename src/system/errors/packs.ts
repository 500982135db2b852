import { t } from '../message.ts';
import { didYouMean } from '../spelling.ts';
import { defineErrors } from './error.ts';

const SEE_FORMAT = t('规则包的格式见 docs/packs.md。', 'docs/packs.md describes a pack.');

export const packErrors = defineErrors({
  PACK_SOURCE_UNKNOWN: (source: string) => ({
    message: t(
      `${source} 不是文件夹，也不是 git 地址。`,
      `${source} is neither a folder nor a git URL.`,
    ),
    hint: t(
      '请给出文件夹、https/ssh/file 的 git 地址，或 github:owner/repo。',
      'Give a folder, a git URL (https, ssh or file), or github:owner/repo.',
    ),
  }),
  PACK_NEEDS_GIT: () => ({
    message: t('没有找到 git。', 'git is not installed.'),
    hint: t(
      '请安装 git，或下载规则包后从文件夹安装。',
      'Install git, or download the pack and install its folder.',
    ),
  }),
  PACK_FETCH_FAILED: (source: string, cause: string) => ({
    message: t(`无法获取 ${source}：${cause}`, `Cannot fetch ${source}: ${cause}`),
    hint: t(
      '请检查地址、分支名、网络和访问权限。',
      'Check the URL, the branch, the network and your access.',
    ),
  }),
  PACK_NOT_FOUND: (source: string) => ({
    message: t(`${source} 里没有 xhs-pack.json。`, `${source} holds no xhs-pack.json.`),
    hint: SEE_FORMAT,
  }),
  PACK_CHOICE_NEEDED: (source: string, names: string[]) => ({
    message: t(
      `${source} 里的规则包有：${names.join('、')}。`,
      `${source} holds these packs: ${names.join(', ')}.`,
    ),
    hint: t('请用 --pack NAME 选一个。', 'Choose one with --pack NAME.'),
  }),
  PACK_BAD_VERSION: (key: string, given: string) => ({
    message: t(
      `xhs-pack.json 的 ${key} 不能是“${given}”。`,
      `${key} in xhs-pack.json cannot be "${given}".`,
    ),
    hint: t(
      'version 写成 1.0.0 这样，requires 写成 ^2.0.0 这样。',
      'Write version like 1.0.0, and requires like ^2.0.0.',
    ),
  }),
  PACK_UNSUITED: (name: string, range: string, ours: string) => ({
    message: t(
      `${name} 需要 xhs-skill ${range}，现在是 ${ours}。`,
      `${name} needs xhs-skill ${range}, and this is ${ours}.`,
    ),
    hint: t(
      '请升级 xhs-skill，或换用这个规则包的其他版本。',
      'Update xhs-skill, or use another version of the pack.',
    ),
  }),
  PACK_PATH_OUTSIDE: (path: string) => ({
    message: t(`${path} 指向规则包之外。`, `${path} leads outside the pack.`),
    hint: t(
      '请把文件放进规则包，并写相对路径。',
      'Put the file in the pack and give a relative path.',
    ),
  }),
  PACK_BAD_FILE: (path: string, extension: string) => ({
    message: t(
      `${path} 应是一个不重名的 ${extension} 文件。`,
      `${path} must be a ${extension} file with a name of its own.`,
    ),
    hint: SEE_FORMAT,
  }),
  PACK_NAME_TAKEN: (name: string, source: string) => ({
    message: t(
      `已经从 ${source} 安装了名为 ${name} 的规则包。`,
      `A pack named ${name} is installed from ${source}.`,
    ),
    hint: t(
      `要换来源，先运行 xhs-skill pack uninstall ${name}`,
      `To change its source, first run: xhs-skill pack uninstall ${name}`,
    ),
  }),
  PACK_NOT_INSTALLED: (name: string, installed: string[]) => ({
    message: t(`没有安装名为 ${name} 的规则包。`, `No pack named ${name} is installed.`),
    hint:
      installed.length > 0
        ? didYouMean(name, installed)
        : t('目前没有安装任何规则包。', 'There are no packs at all.'),
  }),
});
