// Columns are found by name, wherever they stand and however the name is spelt.
import { plainText } from '../cells/problem.ts';
import { METRIC_KEYS, type MetricKey, METRICS } from '../metrics.ts';

const OTHER_COLUMNS = {
  title: ['笔记标题', '标题', '笔记名称', 'note title'],
  published_at: ['首次发布时间', '发布时间', '发布日期', 'published', 'publish time'],
  kind: ['体裁', '类型', '笔记类型', 'type'],
  date: ['日期'],
  metric: ['指标'],
  value: ['数值'],
};

export type ColumnKey = MetricKey | keyof typeof OTHER_COLUMNS;

const LONGEST_NAME = 60;
/** Units that change nothing, or that the cell's parser is told of. Another unit is another name. */
const KNOWN_UNIT = /\((%|s|秒|次|人|个|篇|条|北京时间)\)$|%$/;

function foldName(name: string): string {
  return plainText(name)
    .toLowerCase()
    .replace(/[\s_-]/g, '')
    .replace(KNOWN_UNIT, '')
    .replace(/(次数|人数|数|量)$/, '');
}

const KEYS_BY_NAME = new Map<string, ColumnKey>();
for (const key of METRIC_KEYS) {
  const { label, otherNames } = METRICS[key];
  for (const name of [key, label.zh, label.en, ...otherNames])
    KEYS_BY_NAME.set(foldName(name), key);
}
for (const [key, names] of Object.entries(OTHER_COLUMNS)) {
  for (const name of [key, ...names]) KEYS_BY_NAME.set(foldName(name), key as ColumnKey);
}

export function columnKeyOf(name: string): ColumnKey | undefined {
  return name.length > LONGEST_NAME ? undefined : KEYS_BY_NAME.get(foldName(name));
}

export function isMetricKey(key: string | undefined): key is MetricKey {
  return key !== undefined && Object.hasOwn(METRICS, key);
}

export function metricKeyOf(name: string): MetricKey | undefined {
  const key = columnKeyOf(name);
  return isMetricKey(key) ? key : undefined;
}

/** `封面点击率(%)`: 12.5 under this name is 12.5%. */
export const isNamedPercent = (name: string) => /[%％]/.test(name);
