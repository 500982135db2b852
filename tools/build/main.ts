import { bundle } from './bundle.ts';
import { compileLexicons } from './lexicons.ts';
import { compileSchemas } from './schemas.ts';

await compileSchemas();
await compileLexicons();
await bundle();
