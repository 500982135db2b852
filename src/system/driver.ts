export const DRIVER = 'agent-browser-stealth';
/** The version that the references are written for, and that the tests run. */
export const TESTED_DRIVER = '0.27.0-fork.11';
