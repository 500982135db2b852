import type { FittedFile } from '../../media/fit/fit-files.ts';
import { FITTED } from '../../media/fit/fit-picture.ts';
import { concat, type Message, t } from '../../system/message.ts';
import type { Outcome } from '../frame/command.ts';
import { nextStep } from '../frame/print.ts';

const VISIBLY_SOFT = 1.5;

const percentKept = ({ keptShare }: FittedFile) => Math.round(keptShare * 100);

function warningsOf(file: FittedFile): Message[] {
  const warnings: Message[] = [];
  if (file.c2pa) {
    warnings.push(
      t(
        'C2PA 内容凭证的签名只对原图有效，无法带到新图；它声明的生成工具和来源类型已写入新图的元数据。请保留原图。',
        'A C2PA signature holds for the original alone and cannot move to the copy. The generator and source type that it claims are written into the copy. Keep the original.',
      ),
    );
  }
  if (file.aiLabels.length > 0 && percentKept(file) < 98) {
    warnings.push(
      t(
        '裁剪可能切掉画面上的 AI 标识；如果是，请改用 --how pad。',
        'Cropping may have cut off a visible AI label. If so, use --how pad.',
      ),
    );
  }
  if (file.enlargedBy > VISIBLY_SOFT) {
    const times = file.enlargedBy.toFixed(1);
    warnings.push(
      t(
        `原图较小，放大了 ${times} 倍，可能发虚。`,
        `It was enlarged ${times} times, and may look soft.`,
      ),
    );
  }
  return warnings;
}

function summaryOf(file: FittedFile): Message {
  const kept = percentKept(file);
  const cropped =
    kept < 99 ? t(`裁剪，保留 ${kept}%`, `cropped to ${kept}%`) : t('缩放', 'resized');
  return concat(
    `✓ ${file.input} → ${file.output}  `,
    file.method === 'pad' ? t('留边', 'padded') : cropped,
    file.hadGps ? t('，已去掉位置', ', GPS removed') : '',
    file.aiLabels.length > 0 ? t('，AI 标识已保留', ', AI label kept') : '',
  );
}

export function fitOutcome(files: FittedFile[]): Outcome {
  const entries = files.map((file) => ({
    input: file.input,
    output: file.output,
    ...FITTED,
    format: file.format,
    method: file.method,
    kept_percent: percentKept(file),
    gps_removed: file.hadGps,
    ai_labels: file.aiLabels,
    c2pa: file.c2pa
      ? { generator: file.c2pa.generator ?? null, source_types: file.c2pa.sourceTypes }
      : null,
    warnings: warningsOf(file),
  }));
  const next = concat(
    t(
      '看一眼新图（切掉了重点就用 --how pad），再把它们写进笔记的 media。',
      "Look at the copies (use --how pad if the subject was cut), then list them in the note's media.",
    ),
    files.some(({ aiLabels }) => aiLabels.length > 0)
      ? t(
          '有 AI 生成的图，请设置 ai_generated: true。',
          ' Some are AI-made: set ai_generated: true.',
        )
      : '',
  );
  const lines = files.flatMap((file) => [
    summaryOf(file),
    ...warningsOf(file).map((warning) => concat('  ! ', warning)),
  ]);
  return {
    json: { task: 'xhs_media_fit', ok: true, files: entries, next },
    lines: [...lines, nextStep(next)],
  };
}
