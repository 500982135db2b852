// The life of a login code, from the page asking for it to the phone scanning it.
import { randomId } from './ids.ts';

const CONFIRM_URL = 'https://customer.xiaohongshu.com/loginconfirm?fullscreen=true&sceneId=sso';

function lifetimeOf({ faults, delays, record }, kind) {
  if (kind === 'second') return delays.secondCodeLifetime;
  const isEarly = faults.has('qr-expires-early') && record.codes.length === 0;
  return isEarly ? delays.earlyExpiry : delays.codeLifetime;
}

export function issueCode(site, kind) {
  const id = randomId();
  const code = { id, kind, text: `${CONFIRM_URL}&qrCodeId=${id}`, status: 'waiting' };
  setTimeout(() => expire(code), lifetimeOf(site, kind)).unref();
  site.record.codes.push(code);
  return code;
}

function expire(code) {
  if (code.status === 'waiting') code.status = 'expired';
}

export function expireCodes(site) {
  site.record.codes.forEach(expire);
}

function accept(site, code) {
  if (code.kind === 'first' && site.faults.has('second-qr')) {
    code.status = 'scanned';
    code.secondId = issueCode(site, 'second').id;
    return 'second code';
  }
  if (site.faults.has('sms-code')) {
    code.status = 'scanned';
    code.wantsSms = true;
    return 'sms code';
  }
  code.status = 'done';
  if (!site.faults.has('captcha-after-scan')) return 'logged in';
  site.faults.add('captcha');
  return 'captcha';
}

function resultOfScan(site, code) {
  if (!code) return 'unknown code';
  if (code.status === 'expired') return 'expired';
  return code.status === 'waiting' ? accept(site, code) : 'already scanned';
}

/** Scans the code with this text, or else the newest, and says what the phone would show. */
export function scanCode(site, text = site.record.codes.at(-1)?.text) {
  const code = site.record.codes.find((issued) => issued.text === text);
  const result = resultOfScan(site, code);
  site.record.scans.push({ text, result });
  return result;
}
