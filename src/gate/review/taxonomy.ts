// Files each finding under a kind of risk. A taxonomy names and groups; it never changes a verdict.
import { type RiskKind, validate } from '#schemas/review-taxonomy';
import { fileErrors } from '../../system/errors/files.ts';
import { isRecord, readJson } from '../../system/json.ts';
import { assertShape } from '../../system/shape.ts';
import type { Finding } from '../finding.ts';
import { layerFiles } from '../policy/layers.ts';
import { RULES } from '../rules/catalogue.ts';

export type RiskPath = string[];

export interface Taxonomy {
  file: string;
  kinds: (RiskKind & { path: RiskPath })[];
}

const TAXONOMY_FORMAT = 1;

/** For a finding that the taxonomy in use does not name, as one from 1.0.1 names few. */
const USUAL_KINDS: Record<string, string> = {
  hard_block_phrases: 'content.marketing.false_promise',
  high_risk_pattern: 'content.marketing.false_promise',
  medium_risk_keywords: 'content.marketing.suspicious_phrase',
  source_traceability_weak: 'content.authenticity.traceability',
  body_too_short: 'content.quality.low_information',
  picture_qr_code: 'content.diversion.link',
  picture_login_code: 'content.diversion.link',
  picture_text_unread: 'content.authenticity.traceability',
  ...Object.fromEntries(RULES.map(({ id, taxonomyId }) => [id, taxonomyId])),
};

export function toRiskPath(written: string | string[] = []): RiskPath {
  const steps = typeof written === 'string' ? written.split(/[.>/|]/) : written;
  return steps.map((step) => step.trim().toLowerCase()).filter(Boolean);
}

export const riskPathText = (path: RiskPath) => path.join(' > ');

/** A taxonomy is whole in itself, so the strongest layer replaces the others. */
export function loadTaxonomy(askedFor?: string): Taxonomy {
  const file = layerFiles('review_taxonomy', askedFor).at(-1) ?? '';
  const value = readJson(file);
  if (isRecord(value) && Number(value.format) > TAXONOMY_FORMAT) {
    throw fileErrors.FORMAT_TOO_NEW(file);
  }
  const { paths } = assertShape(value, validate, file);
  return {
    file,
    kinds: paths.map((kind) => ({ ...kind, path: toRiskPath(kind.path ?? kind.id) })),
  };
}

function pathNaming(name: string, list: 'rule_hit_ids' | 'categories', { kinds }: Taxonomy) {
  const isName = (other = '') => other.toLowerCase() === name.toLowerCase();
  return kinds.findLast((kind) => name !== '' && [kind.id, ...kind[list]].some(isName))?.path;
}

/** The longest keyword in the text decides. */
function pathByKeyword(text: string, { kinds }: Taxonomy): RiskPath | undefined {
  return kinds
    .flatMap(({ keywords, path }) => keywords.map((keyword) => ({ keyword, path })))
    .filter(({ keyword }) => keyword !== '' && text.toLowerCase().includes(keyword.toLowerCase()))
    .sort((one, other) => other.keyword.length - one.keyword.length)[0]?.path;
}

export function pathOfFinding({ id, quote }: Finding, taxonomy: Taxonomy): RiskPath {
  return (
    pathNaming(id, 'rule_hit_ids', taxonomy) ??
    pathByKeyword(quote, taxonomy) ??
    toRiskPath(USUAL_KINDS[id])
  );
}

/** For a model's evidence, which comes with a category in the model's own words. */
export function pathOfCategory(category: string, quote: string, taxonomy: Taxonomy): RiskPath {
  return (
    pathNaming(category, 'categories', taxonomy) ??
    pathByKeyword(category, taxonomy) ??
    pathByKeyword(quote, taxonomy) ??
    []
  );
}
