// npm run stage
import { formatBytes } from '../../src/system/bytes.ts';
import { skillPath } from '../../src/system/paths.ts';
import { stage } from './stage.ts';

const { folder, files, bytes } = stage(skillPath('release'));
console.log(`Staged ${files} files, ${formatBytes(bytes)}: ${folder}`);
