import { type Constraint, filesIn, manifestOf, PRODUCT_CODE } from './tree.ts';

const BROWSER_LIBRARY = /['"](playwright|puppeteer|selenium|webdriver|chrome-remote)[\w/@-]*['"]/;
const STARTS_PROGRAMS = /['"]((node:)?child_process|execa|cross-spawn|zx)['"]/;
const NAMES_DRIVER = /agent[-]browser/;
/** The one shipped file that starts a program: git, to fetch a rule pack. */
const MAY_START_PROGRAMS = /^(tools\/|src\/packs\/checkout\.ts$)/;
const OTHER_SCRIPTS = /^(?!tests\/).*\.(sh|bash|ps1|bat|cmd|py)$/;

function drivesBrowser([path, text]: [string, string]): boolean {
  if (BROWSER_LIBRARY.test(text)) return true;
  return STARTS_PROGRAMS.test(text) && (NAMES_DRIVER.test(text) || !MAY_START_PROGRAMS.test(path));
}

/** Only the agent drives the browser: outside tests, no code can start one or the driver. */
export const noBrowserScripts: Constraint = (tree) => [
  ...filesIn(tree, PRODUCT_CODE)
    .filter(drivesBrowser)
    .map(([path]) => `${path} could start a browser or the driver`),
  ...filesIn(tree, OTHER_SCRIPTS).map(([path]) => `${path} is a script outside tests/`),
  ...Object.entries<string>(manifestOf(tree).scripts)
    .filter(([, line]) => NAMES_DRIVER.test(line))
    .map(([name]) => `the npm script "${name}" runs the driver`),
];
