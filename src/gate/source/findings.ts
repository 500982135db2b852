import { t } from '../../system/message.ts';
import type { Finding } from '../finding.ts';
import type { Support } from './claims/support.ts';

export interface JudgedClaim extends Support {
  field: string;
  claim: string;
}

type Wording = Pick<Finding, 'id' | 'severity' | 'message' | 'fix'>;

function wordingOf({ field, status, change }: JudgedClaim, isOtherLanguage: boolean): Wording {
  const isDate = field === 'source.date';
  if (change) {
    return {
      id: isDate ? 'source_date_changed' : 'source_figure_changed',
      severity: 'high',
      message: t(
        `笔记写的是 ${change.claimed}，来源写的是 ${change.stated}。`,
        `The note says ${change.claimed} where the source says ${change.stated}.`,
      ),
      fix: t(
        '照来源改正；正文里用到它的地方也要改。',
        "Use the source's, here and wherever the body repeats it.",
      ),
    };
  }
  if (status === 'opposed') {
    return {
      id: 'source_says_otherwise',
      severity: 'medium',
      message: t('来源的意思似乎与此相反。', 'The source seems to say the opposite.'),
      fix: t('对照原文，改正或删掉这一条。', 'Read the source, then correct this or take it out.'),
    };
  }
  if (isDate) {
    return {
      id: 'source_date_not_found',
      severity: 'medium',
      message: t('页面上没有这个日期。', 'The page does not show this date.'),
      fix: t(
        '在浏览器里确认发布日期，写作 YYYY-MM-DD。',
        'Confirm the date in the browser, and write it as YYYY-MM-DD.',
      ),
    };
  }
  return {
    id: 'source_claim_not_found',
    severity: 'medium',
    message: t('来源里没有哪一句支持它。', 'No sentence of the source supports this.'),
    fix: isOtherLanguage
      ? t(
          '来源不是中文，译文无法比对：请创作者对照原文确认。',
          'The source is not in Chinese, and a translation cannot be compared. Have the creator read it.',
        )
      : t(
          '改得贴近来源的原话，或删掉来源没说的部分。',
          "Keep closer to the source's words, or take out what it does not say.",
        ),
  };
}

export function findingsOf(claims: JudgedClaim[], isOtherLanguage: boolean): Finding[] {
  return claims
    .filter(({ status }) => status !== 'supported')
    .map((judged) => ({
      ...wordingOf(judged, isOtherLanguage),
      field: judged.field,
      quote: judged.claim,
    }));
}
