// A route answers with `{status, headers, body}`, or with one of these two.
/** The connection is cut before any answer. */
export const DROP = { status: 0 };
/** The connection is cut in mid-answer. Chromium would silently send a request again after DROP. */
export const CUT_OFF = { status: 0, isCutOff: true };

export function content(type, body, status = 200) {
  return { status, headers: { 'content-type': type }, body };
}

export const json = (value, status) =>
  content('application/json; charset=utf-8', JSON.stringify(value), status);

export const html = (text, status) => content('text/html; charset=utf-8', text, status);

/** The site's usual envelope. */
export const success = (data) => json({ code: 0, success: true, msg: '成功', data });

export const failure = (status, code, msg) => json({ code, data: {}, msg, success: false }, status);

export const redirect = (location) => ({ status: 302, headers: { location } });

export const withHeaders = (reply, headers) => ({
  ...reply,
  headers: { ...reply.headers, ...headers },
});
