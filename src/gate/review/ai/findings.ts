import type { AiVerdict } from '#schemas/ai-verdict';
import { shownTexts } from '../../../note/fields.ts';
import type { Note } from '../../../note/note.ts';
import { concat, t } from '../../../system/message.ts';
import { clip, type Place, wordsAt } from '../../quote.ts';
import { pathOfCategory, type Taxonomy, toRiskPath } from '../taxonomy.ts';
import type { AiFinding } from './layer.ts';

type Evidence = AiVerdict['evidence'][number];

const MOST_ITEMS = 12;
const LONGEST_REASON = 300;
const NO_EVIDENCE: Evidence = { quote: '', category: '', severity: 'high' };

function placeOf(quote: string, note: Note): Place {
  const home = shownTexts(note).find(({ text }) => quote !== '' && text.includes(quote));
  if (!home) return { field: 'post', quote: clip(quote) };
  const start = home.text.indexOf(quote);
  return wordsAt(home, { start, end: start + quote.length });
}

/** `findings` is the model's evidence. `summary` stands in when it objects and quotes nothing. */
export function modelFindings(verdict: AiVerdict, note: Note, taxonomy: Taxonomy) {
  const toFinding = ({ quote, category, severity, risk_path, fix }: Evidence): AiFinding => {
    const ownPath = toRiskPath(risk_path);
    const why = verdict.reasons.join('; ') || category || `${verdict.risk_score}/100`;
    return {
      id: 'ai_signal',
      severity,
      ...placeOf(quote, note),
      message: concat(t('模型认为有风险：', 'The model sees a risk: '), clip(why, LONGEST_REASON)),
      fix: fix ? concat(clip(fix, LONGEST_REASON)) : t('删掉或改写它。', 'Remove or reword it.'),
      category: clip(category),
      riskPath: ownPath.length > 0 ? ownPath : pathOfCategory(category, quote, taxonomy),
    };
  };
  const findings = verdict.evidence.slice(0, MOST_ITEMS).map(toFinding);
  return { findings, summary: toFinding(NO_EVIDENCE) };
}
