import { t } from '../../system/message.ts';
import type { Finding } from '../finding.ts';
import type { Shown } from './shown.ts';

/** For a note that does not set `ai_generated`. A warning, since metadata can be wrong. */
export function undeclaredAiFindings({ field, given, facts }: Shown): Finding[] {
  if (facts.kind !== 'image' || facts.aiLabels.length === 0) return [];
  return [
    {
      id: 'picture_ai_undeclared',
      severity: 'warning',
      field,
      quote: given,
      message: t(
        '这张图的元数据表明它由 AI 生成，但笔记没有声明。',
        "This picture's metadata says that AI made it, but the note does not declare that.",
      ),
      fix: t(
        '在笔记里设置 ai_generated: true；法规要求声明 AI 生成的内容。',
        'Set ai_generated: true in the note. The law requires AI-made content to be declared.',
      ),
    },
  ];
}
