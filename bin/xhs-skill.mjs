#!/usr/bin/env node
import { createRequire } from 'node:module';

await createRequire(import.meta.url)('./load.cjs').runProgram(process.argv.slice(2));
