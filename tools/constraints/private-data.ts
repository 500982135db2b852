import { type Constraint, filesIn } from './tree.ts';

const PRIVATE_FILE =
  /^data\/(?!README\.md$)|cookies[\w-]*\.(json|txt)$|ledger\.jsonl$|\.har$|(^|\/)\.env|\.(pem|key)$/;
const PRIVATE_TEXT = {
  "a cookie's value":
    /(web_session|_session_id|access-token[\w.-]*|sso-sid)\W{1,14}(value\W{1,6})?(?=\S*\d)[\w.-]{24}/,
  'an API key': /\bsk-[A-Za-z0-9]{32}/,
  'a private key': /-----BEGIN [A-Z ]*PRIVATE KEY-----/,
};

export const noPrivateData: Constraint = (tree) => [
  ...filesIn(tree, PRIVATE_FILE).map(([path]) => `${path} is a file of private data`),
  ...Object.entries(PRIVATE_TEXT).flatMap(([kind, pattern]) =>
    [...tree].filter(([, text]) => pattern.test(text)).map(([path]) => `${path} holds ${kind}`),
  ),
];
