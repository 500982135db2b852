import type { PackSummary, PackUpdate } from '../../packs/packs.ts';
import { EXIT } from '../../system/errors/error.ts';
import { concat, t } from '../../system/message.ts';
import { defineCommand, type Line } from '../frame/command.ts';
import * as option from '../frame/options.ts';
import { nextStep } from '../frame/print.ts';

const loadPacks = () => import('../../packs/packs.ts');
const NAME = t('规则包的名字', "the pack's name");
const CHECK_NEXT = nextStep('xhs-skill check NOTE');
const NO_PACKS = [
  t('没有安装规则包。', 'No pack is installed.'),
  nextStep('xhs-skill pack install SOURCE'),
];

function packLine({ name, version, source, commit }: PackSummary): string {
  return `${name} ${version}  ${source}${commit ? ` @ ${commit.slice(0, 10)}` : ''}`;
}

function updateLines({ pack, error }: PackUpdate): Line[] {
  if (!error) return [`✓ ${packLine(pack)}`];
  const kept = t(
    `✗ ${pack.name} 仍是 ${pack.version}：`,
    `✗ ${pack.name} stays at ${pack.version}: `,
  );
  return [concat(kept, error.message), concat('  ', error.hint)];
}

export const commands = [
  defineCommand({
    name: 'pack install',
    summary: t('安装规则包', 'Install a rule pack'),
    args: [
      {
        name: '<SOURCE>',
        help: t(
          '文件夹、git 地址或 github:owner/repo；可在末尾加 #分支、#标签或 #提交',
          'a folder, a git URL or github:owner/repo; may end in #branch, #tag or #commit',
        ),
      },
    ],
    options: {
      pack: option.text(
        'NAME',
        t('来源里有多个规则包时选哪个', 'which pack, where the source holds several'),
      ),
    },
    async run({ args: [source = ''], options, now }) {
      const pack = await (await loadPacks()).installPack(source, options.pack, now);
      const lines = [concat(t('✓ 已安装 ', '✓ Installed '), packLine(pack)), CHECK_NEXT];
      return { json: { ok: true, pack }, lines };
    },
  }),
  defineCommand({
    name: 'pack list',
    summary: t('列出已安装的规则包', 'List the installed rule packs'),
    async run() {
      const packs = (await loadPacks()).listPacks();
      const lines = packs.length > 0 ? [...packs.map(packLine), CHECK_NEXT] : NO_PACKS;
      return { json: { ok: true, packs }, lines };
    },
  }),
  defineCommand({
    name: 'pack update',
    summary: t(
      '从原来源更新规则包（默认全部）',
      'Update rule packs from their sources (default: all)',
    ),
    args: [{ name: '[NAME...]', help: NAME }],
    async run({ args, now }) {
      const updates = await (await loadPacks()).updatePacks(args, now);
      const error = updates.find((update) => update.error)?.error;
      return {
        json: { ok: !error, updates, error },
        lines: updates.length > 0 ? [...updates.flatMap(updateLines), CHECK_NEXT] : NO_PACKS,
        exitCode: error ? EXIT.couldNotCheck : EXIT.passed,
      };
    },
  }),
  defineCommand({
    name: 'pack uninstall',
    summary: t('卸载规则包', 'Remove a rule pack'),
    args: [{ name: '<NAME>', help: NAME }],
    async run({ args: [name = ''] }) {
      const pack = await (await loadPacks()).uninstallPack(name);
      const lines = [concat(t('✓ 已卸载 ', '✓ Removed '), packLine(pack)), CHECK_NEXT];
      return { json: { ok: true, pack }, lines };
    },
  }),
];
