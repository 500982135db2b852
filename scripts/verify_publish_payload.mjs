#!/usr/bin/env node
import { createRequire } from 'node:module';

const { loadBundle } = createRequire(import.meta.url)('../bin/load.cjs');

await loadBundle('cli/main').runScript('verify_publish_payload', process.argv.slice(2));
