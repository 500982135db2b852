// Outside data is read in place, beside the checkout. Tests that need it pass NEEDS_SHARED.
import { existsSync } from 'node:fs';
import { skillPath } from '../../src/system/paths.ts';

export const sharedPath = (...parts) => skillPath('..', 'shared', ...parts);

export const NEEDS_SHARED = { skip: !existsSync(sharedPath()) && '../shared is absent' };
