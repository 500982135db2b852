// What can be switched on. The traps that the real site always has need no switch.
export const FAULTS = {
  // Login
  'qr-expires-early': 'The first login code expires after the `earlyExpiry` delay.',
  'second-qr': 'A second code follows the first scan, while the first stays in the page.',
  'sms-code': 'An SMS code is asked for after the scan.',
  'captcha-after-scan': 'The scan leads to the captcha page.',
  'bounce-by-script': 'A logged-out page loads with HTTP 200, then its script goes to /login.',
  'overseas-refused': 'The main host refuses the login; creator.rednote.com takes it.',

  // Any page
  captcha: 'Pages redirect to the captcha page, and calls get HTTP 461.',
  'site-error': 'Pages and calls get HTTP 500.',
  'network-down': 'Every connection is dropped.',

  // The form
  'tab-popover': 'A popover covers the real 上传图文 tab until it is closed.',
  'geolocation-prompt': 'The form asks the browser where it is.',
  'slow-upload': 'Each upload takes the `slowUpload` delay.',
  'upload-fails': 'The first upload fails.',
  'login-ends-on-upload': 'The login ends at the first upload.',
  'extra-blank-lines': 'A line break inside inserted text leaves a blank line as well.',
  'slow-picker': 'The topic picker answers after the `slowPicker` delay.',
  'near-match-first': 'The topic picker lists a longer name above the exact one.',
  'schedule-switch-stuck': 'The schedule switch ignores clicks.',
  'schedule-reverts': 'The scheduled time silently goes back to its default.',
  'old-cover-dialog': 'The cover dialog wants 上传封面 and then 确定, not 完成.',

  // After the click
  banned: 'Publishing is refused with -9136 in `result`.',
  'banned-in-code': 'Publishing is refused with -9136 in `code`.',
  'captcha-on-publish': 'Publishing gets HTTP 461, and the captcha stays from then on.',
  'lost-reply': 'The first note is stored, but its reply never reaches the page.',
  'lost-request': 'The first publish request fails before anything is stored.',
  'stores-wrong-text': 'A new note is stored without its first paragraph; an update is kept whole.',
  'slow-review': 'A note stays in 审核中.',
  'review-rejects': 'A note ends in 未通过.',
  'list-lags': 'The note manager leaves out notes made through the form.',
  'list-hangs': 'The note list never arrives.',
  'twelve-a-page': 'The note list comes 12 at a time, not 10.',

  // Analytics
  'no-export-button': 'No analytics page has 导出数据.',
  'export-gives-login-page': 'The download is the login page under an .xlsx name.',
  'export-cut-short': 'The download ends half way.',
  'data-not-ready': 'The account is new, and has no figures until tomorrow.',

  // Redesigns
  'renamed-classes': 'The form and the note manager have other class names.',
  'new-button-text': 'The tabs, the title box and the buttons have other wording.',
  'moved-fields': 'The title is below the body, settings fold away, and a search box comes first.',
  'another-editor': 'The body is a plain editable element, with other markup for topics.',
  'changed-list-reply': 'The note list has other keys, and cards carry their id elsewhere.',
  'plain-button': '发布 is an ordinary button, as it once was.',
  'no-button': 'The form has no 发布 button.',
};

/** In milliseconds, near to what users report. */
export const LIFELIKE_DELAYS = {
  codeLifetime: 300_000,
  secondCodeLifetime: 60_000,
  earlyExpiry: 5_000,
  poll: 1_000,
  bounce: 1_500,
  upload: 1_500,
  slowUpload: 20_000,
  picker: 1_500,
  slowPicker: 4_000,
  list: 400,
  toast: 3_000,
  refusalToast: 8_000,
  successPage: 5_000,
  review: 20_000,
  autosave: 45_000,
};

/** Waits are short. What a test must catch before it goes away lasts long, for a busy machine. */
export const QUICK_DELAYS = {
  ...LIFELIKE_DELAYS,
  secondCodeLifetime: 300_000,
  poll: 100,
  bounce: 500,
  upload: 100,
  slowUpload: 4_000,
  picker: 100,
  slowPicker: 1_500,
  list: 0,
  toast: 8_000,
  review: 0,
};

/** A misspelt switch would leave a test passing for the wrong reason. */
export function refuseUnknown(kind, names, known) {
  const unknown = names.filter((name) => !Object.hasOwn(known, name));
  if (unknown.length === 0) return;
  throw new Error(
    `No ${kind} named ${unknown.join(', ')}. Known: ${Object.keys(known).join(', ')}`,
  );
}

/** True the first time that it is asked, if the fault is on. */
export function strikesOnce({ faults, spentFaults }, name) {
  if (!faults.has(name) || spentFaults.has(name)) return false;
  spentFaults.add(name);
  return true;
}
