// The driver is no devDependency, because its install script re-points a user's global command.
import { join } from 'node:path';
import { DRIVER, TESTED_DRIVER } from '../../src/system/driver.ts';
import { installApart } from '../../tools/install-extra.ts';

/** A path inside the node_modules that holds the driver, which is installed on first use. */
export function driverModules(...parts) {
  return join(installApart([`${DRIVER}@${TESTED_DRIVER}`]), 'node_modules', ...parts);
}
