import { noBrowserScripts } from './browser-scripts.ts';
import { documentedCommands } from './documented-commands.ts';
import { workingLinks } from './links.ts';
import { oneDriver } from './one-driver.ts';
import { noPrivateData } from './private-data.ts';
import { noRegistryHost } from './registry-host.ts';
import { skillFile } from './skill-file.ts';
import type { Constraint } from './tree.ts';
import { versionsInStep } from './versions.ts';

export const CONSTRAINTS: Record<string, Constraint> = {
  'no browser script outside tests': noBrowserScripts,
  'one driver in the instructions': oneDriver,
  'no cookies or personal files tracked': noPrivateData,
  'no registry host in the lock file': noRegistryHost,
  'documented commands exist': documentedCommands,
  'links lead somewhere': workingLinks,
  'SKILL.md is short and complete': skillFile,
  'versions are in step': versionsInStep,
};
