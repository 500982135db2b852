import { bundle } from './bundle.ts';
import { compileLexicons } from './lexicons.ts';
import { buildPageScript } from './page-script.ts';
import { compileSchemas } from './schemas.ts';

await compileSchemas();
await compileLexicons();
await buildPageScript();
await bundle();
