import type { Rule } from './engine/rule.ts';
import { link } from './link.ts';

export const RULES: Rule[] = [link];
