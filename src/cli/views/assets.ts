import type { ListedAsset } from '../../draft/assets/sources-file.ts';
import { concat, t } from '../../system/message.ts';
import type { Line, Outcome } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';

const USE_IT = t(
  '用 xhs-skill media fit 做成 3:4；许可要求署名的，请在笔记里写上作者。',
  'Make it 3:4 with xhs-skill media fit. Credit the author in the note if the licence asks for that.',
);
const ADD_ONE = t('用 xhs-skill assets add 添加素材。', 'Add one with xhs-skill assets add.');
const HOLDS_CODE = t(
  '图里有二维码，发布前要裁掉。',
  'It holds a QR code, which must be cropped out before it is posted.',
);

function assetLines({ path, exists, url, licence, author }: ListedAsset): Line[] {
  return [
    exists ? `✓ ${path}` : concat(`✗ ${path}`, t('（文件已不在）', ' (the file is gone)')),
    `    ${[licence, author, url].filter(Boolean).join(' · ')}`,
  ];
}

export function addedOutcome({
  hasQrCode,
  ...asset
}: ListedAsset & { hasQrCode: boolean }): Outcome {
  const warnings = hasQrCode ? [HOLDS_CODE] : [];
  return {
    json: { task: 'xhs_assets_add', ok: true, asset, warnings, next: USE_IT },
    lines: [
      ...assetLines(asset),
      ...warnings.map((warning) => concat('! ', warning)),
      nextStep(USE_IT),
    ],
  };
}

export function listOutcome(assets: ListedAsset[]): Outcome {
  const lines =
    assets.length > 0
      ? [...assets.flatMap(assetLines), nextStep(USE_IT)]
      : [t('还没有素材。', 'No assets yet.'), nextStep(ADD_ONE)];
  return { json: { task: 'xhs_assets_list', ok: true, assets }, lines };
}
