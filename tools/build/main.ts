import { bundle } from './bundle.ts';
import { compileSchemas } from './schemas.ts';

await compileSchemas();
await bundle();
