// Turns each schemas/NAME.schema.json into `#schemas/NAME`: a validator and the types it proves.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv, type SchemaObject } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { skillPath } from '../../src/system/paths.ts';
import { isUpToDate } from './freshness.ts';

const SUFFIX = '.schema.json';
const SOURCE = skillPath('schemas');
const TARGET = skillPath('generated', 'schemas');

function validatorCode(schemas: Map<string, SchemaObject>, file: string): string {
  const ajv = new Ajv({
    code: { source: true },
    allErrors: true,
    allowUnionTypes: true,
    discriminator: true,
    useDefaults: true,
    // A definition is compiled once, not at each use, which keeps the bundles small.
    inlineRefs: false,
    // Errors then carry their schema, from which a misspelt key gets its right spelling.
    verbose: true,
    messages: false,
  });
  for (const [name, schema] of schemas) ajv.addSchema(schema, name);
  return standalone.default(ajv, { validate: file });
}

async function declarations(schema: SchemaObject, file: string): Promise<string> {
  const typeName: unknown = schema.title;
  if (typeof typeName !== 'string') throw new Error(`${file} needs a "title" to name its type`);
  const { compile } = await import('json-schema-to-typescript');
  const types = await compile(structuredClone(schema), typeName, {
    cwd: SOURCE,
    additionalProperties: false,
    ignoreMinAndMaxItems: true,
    format: false,
  });
  return `${types}\nexport declare const validate: (value: unknown) => value is ${typeName};\n`;
}

export async function compileSchemas(): Promise<void> {
  mkdirSync(TARGET, { recursive: true });
  const files = readdirSync(SOURCE).filter((file) => file.endsWith(SUFFIX));
  const inputs = [import.meta.filename, ...files.map((file) => join(SOURCE, file))];
  const schemas = new Map<string, SchemaObject>(
    files.map((file) => [file, JSON.parse(readFileSync(join(SOURCE, file), 'utf8'))]),
  );
  for (const [file, schema] of schemas) {
    const stem = join(TARGET, file.slice(0, -SUFFIX.length));
    if (isUpToDate(`${stem}.d.cts`, inputs)) continue;
    writeFileSync(`${stem}.cjs`, validatorCode(schemas, file));
    writeFileSync(`${stem}.d.cts`, await declarations(schema, file));
  }
}
