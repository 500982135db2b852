// The rule as a pure function: nothing here makes a connection.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAllowed, reachOf, webAddress } from './address.ts';

const ADDRESSES = {
  public: ['93.184.216.34', '172.32.0.1', '2606:4700::1111', '64:ff9b::5db8:d822'],
  local: [
    '127.0.0.1',
    '10.1.2.3',
    '172.16.0.1',
    '192.168.1.1',
    '100.64.0.1',
    '198.18.0.7',
    '::1',
    'fd12::1',
    '::ffff:10.0.0.1',
  ],
  forbidden: [
    '169.254.169.254',
    'fe80::1',
    '::ffff:169.254.1.1',
    '64:ff9b::a9fe:101',
    '2002:a9fe:101::',
    '100.100.100.200',
    'fd00:ec2::254',
    '0.0.0.0',
    '::',
    '::a9fe:101',
    '224.0.0.1',
    '255.255.255.255',
    'nonsense',
  ],
};

for (const [reach, addresses] of Object.entries(ADDRESSES)) {
  test(`tells ${reach} addresses`, () => {
    for (const address of addresses) assert.equal(reachOf(address), reach, address);
  });
}

test('--allow-local opens a private address, and never a link-local one', () => {
  assert.throws(() => assertAllowed('a', ['93.184.216.34', '10.0.0.1'], false), {
    code: 'ADDRESS_LOCAL',
  });
  assert.doesNotThrow(() => assertAllowed('a', ['10.0.0.1'], true));
  assert.throws(() => assertAllowed('a', ['10.0.0.1', '169.254.0.9'], true), {
    code: 'ADDRESS_FORBIDDEN',
  });
});

test('an address in disguise is judged in its plain form', () => {
  for (const host of ['2130706433', '0x7f.1', '0177.0.0.1', '１２７.０.０.１']) {
    assert.equal(webAddress(`http://${host}/`).hostname, '127.0.0.1');
  }
});

test('takes http and https alone, and never repeats a password', () => {
  for (const text of [
    'file:///etc/hosts',
    'ftp://a.example/',
    'a.example',
    'https://me:secret@a.example/',
  ]) {
    assert.throws(
      () => webAddress(text),
      ({ code, message }) => code === 'ADDRESS_INVALID' && !message.includes('secret'),
    );
  }
});
