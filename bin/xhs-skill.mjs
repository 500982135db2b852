#!/usr/bin/env node
import { createRequire } from 'node:module';

const { loadBundle } = createRequire(import.meta.url)('./load.cjs');

await loadBundle('cli/main').runProgram(process.argv.slice(2));
