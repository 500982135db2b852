import { t } from '../../system/message.ts';
import { quoteForShell } from '../../system/shell.ts';
import type { Finding } from '../finding.ts';
import type { Shown } from './shown.ts';

export function positionFindings({ field, given, facts }: Shown): Finding[] {
  if (!('hasGps' in facts) || !facts.hasGps) return [];
  const fit = `xhs-skill media fit ${quoteForShell(given)} --out fitted/`;
  const fixes = {
    image: t(`用去掉位置的副本：${fit}`, `Use a copy without it: ${fit}`),
    video: t(
      '导出或分享视频时关闭“位置”。',
      'Export or share the video with its location turned off.',
    ),
  };
  return [
    {
      id: 'media_gps',
      severity: 'warning',
      field,
      quote: given,
      message: t(
        '文件里带有拍摄地点的 GPS 坐标，会随文件一起上传。',
        'The file holds the GPS position where it was taken, which is uploaded with it.',
      ),
      fix: fixes[facts.kind],
    },
  ];
}
