import { delays, hasFault, signature, sleep } from './settings.ts';

const domain = location.hostname.split('.').slice(-2).join('.');

export const CUSTOMER = `https://customer.${domain}`;
export const EDITH = `https://edith.${domain}`;

/** The page is going away, so whoever waits for the answer waits for good. */
function leaveFor(url) {
  location.href = url;
  return new Promise(() => undefined);
}

async function bounceToLogin() {
  if (hasFault('bounce-by-script')) await sleep(delays.bounce);
  const lastUrl = encodeURIComponent(encodeURIComponent(location.pathname));
  return leaveFor(`/login?source=&redirectReason=401&lastUrl=${lastUrl}`);
}

/** A signed request. As on the real site, 401 and 461 take the whole page elsewhere. */
export async function request(url, { method = 'GET', query, json, body } = {}) {
  const response = await fetch(query ? `${url}?${new URLSearchParams(query)}` : url, {
    method,
    credentials: 'include',
    headers: {
      'x-s': signature,
      'x-t': String(Date.now()),
      ...(json && { 'content-type': 'application/json' }),
    },
    body: json ? JSON.stringify(json) : body,
  });
  if (response.status === 401) return bounceToLogin();
  if (response.status === 461) return leaveFor('https://www.xiaohongshu.com/website-login/captcha');
  return response;
}

/** The `data` of a call that succeeded; otherwise throws the site's message. */
export async function call(url, options) {
  const reply = await (await request(url, options)).json();
  if (!reply.success) throw new Error(reply.msg);
  return reply.data;
}

/** Adds an entry to a list in the stand-in's record. */
export function report(list, entry) {
  navigator.sendBeacon('/stand-in/event', JSON.stringify({ list, entry }));
}
