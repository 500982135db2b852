// Puts what a compiled schema found into words.
import type { DefinedError } from 'ajv';
import { fileErrors } from './errors/files.ts';
import { concat, type Message, t } from './message.ts';
import { didYouMean } from './spelling.ts';

export type Validator<T> = (value: unknown) => value is T;

const MOST_PROBLEMS_SHOWN = 5;
const TYPE_NAMES: Record<string, Message> = {
  string: t('文字', 'text'),
  number: t('数字', 'a number'),
  integer: t('整数', 'a whole number'),
  boolean: t('true 或 false', 'true or false'),
  array: t('列表', 'a list'),
  object: t('对象', 'an object'),
  null: t('null', 'null'),
};

function fieldName(pointer: string, key?: string): string {
  const steps = [...pointer.split('/').slice(1), ...(key === undefined ? [] : [key])];
  return steps.map((step) => (/^\d+$/.test(step) ? `[${step}]` : `.${step}`)).join('');
}

function describe(error: DefinedError): Message {
  const named = (key?: string) => fieldName(error.instancePath, key).replace(/^\./, '');
  const field = named() || t('整个文件', 'the whole file');
  switch (error.keyword) {
    case 'additionalProperties': {
      const key = error.params.additionalProperty;
      const known = Object.keys(error.parentSchema?.properties ?? {});
      const unknown = t(`没有 ${named(key)} 这个字段。`, `${named(key)} is not a known key. `);
      return concat(unknown, didYouMean(key, known));
    }
    case 'required': {
      const missing = named(error.params.missingProperty);
      return t(`缺少 ${missing}。`, `${missing} is missing.`);
    }
    case 'type': {
      const names = [error.params.type].flat().map((type) => TYPE_NAMES[type] ?? type);
      const either = names.flatMap((name, index) => (index ? [t('或', ' or '), name] : [name]));
      return concat(field, t(' 应为', ' must be '), ...either, t('。', '.'));
    }
    case 'enum': {
      const advice = didYouMean(String(error.data), error.params.allowedValues.map(String));
      return concat(field, t(' 的值不对。', ' has a wrong value. '), advice);
    }
    case 'const':
      return concat(field, t(' 应为 ', ' must be '), JSON.stringify(error.params.allowedValue));
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum': {
      const bound = `${error.params.comparison} ${error.params.limit}`;
      return concat(field, t(` 应 ${bound}。`, ` must be ${bound}.`));
    }
    default: {
      const rule = `${error.keyword} ${JSON.stringify(error.schema)}`.slice(0, 80);
      return concat(field, t(` 不符合要求（${rule}）。`, ` breaks the rule: ${rule}.`));
    }
  }
}

/** Returns the value as its schema's type, or throws an error that names the wrong fields. */
export function assertShape<T>(value: unknown, validate: Validator<T>, path: string): T {
  if (validate(value)) return value;
  const { errors } = validate as Validator<T> & { errors?: DefinedError[] };
  const problems = (errors ?? [])
    .filter((error) => !['anyOf', 'oneOf', 'if'].includes(error.keyword))
    .slice(0, MOST_PROBLEMS_SHOWN)
    .flatMap((error, index) => [index ? ' ' : '', describe(error)]);
  throw fileErrors.SHAPE_WRONG(path, concat(...problems));
}
