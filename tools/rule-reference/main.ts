import { writeFileSync } from 'node:fs';
import { REFERENCE_PATH, renderReference } from './render.ts';

writeFileSync(REFERENCE_PATH, await renderReference());
