import { rmSync } from 'node:fs';
import { skillPath } from '../../src/system/paths.ts';
import { bundle } from './bundle.ts';
import { compileLexicons } from './lexicons.ts';
import { writeNotices } from './notices.ts';
import { buildPageScript } from './page-script.ts';
import { compileSchemas } from './schemas.ts';

rmSync(skillPath('dist'), { recursive: true, force: true });
await compileSchemas();
await compileLexicons();
await buildPageScript();
writeNotices(await bundle());
