// npm run docs
import { writeFileSync } from 'node:fs';
import { REFERENCE_PATH, renderReference } from '../rule-reference/render.ts';
import { COMMANDS_PATH, commandsPage } from './commands.ts';

writeFileSync(COMMANDS_PATH, await commandsPage());
writeFileSync(REFERENCE_PATH, await renderReference());
