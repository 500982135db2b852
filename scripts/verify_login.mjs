#!/usr/bin/env node
import { createRequire } from 'node:module';

const { runScript } = createRequire(import.meta.url)('../bin/load.cjs');
await runScript('verify_login', process.argv.slice(2));
