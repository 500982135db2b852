/** What happened on the site. Tests judge this, never what a page or a command says. */
export function emptyRecord() {
  return {
    /** `{method, url, status}` for the platform's hosts; status 0 when the answer was dropped. */
    requests: [],
    /** `{text, kind: 'first' | 'second', status}`, oldest first. */
    codes: [],
    /** `{text, result}` */
    scans: [],
    /** `{kind: 'creator' | 'www', isLive, cookies: {name: value}}` */
    logins: [],
    /** `{name, bytes, sha256}`, in the order in which they finished. */
    uploads: [],
    /** `{kind: 'publish' | 'update', outcome}`: each request that reached the site. */
    publishRequests: [],
    /** Notes made through the form, as they stand now. */
    notes: [],
    /** `{id, before, after}` */
    updates: [],
    deletedNotes: [],
    createdTopics: [],
    /** Which decoy was clicked: 'off-screen' or 'transparent'. */
    decoyClicks: [],
    /** Each press of the form's buttons: 'publish' or 'save-draft'. */
    presses: [],
    /** `{title, by: 'button' | 'autosave'}` */
    drafts: [],
    toasts: [],
    /** Each time that the captcha's slider was touched. */
    captchaAttempts: [],
    /** The paths of calls answered with 406. */
    refusedCalls: [],
    /** `{name, sha256}` */
    downloads: [],
    /** Errors in the stand-in itself. */
    errors: [],
  };
}
