// Stands for the person at the other end of the chat, who sees only what is sent to them.
import { isFile } from '../../../src/system/programs.ts';
import {
  AFTER_A_SCAN,
  NOTHING_TO_ADD,
  NOTHING_TO_SCAN,
  NO_PREVIEW,
  USUAL_ANSWERS,
} from './answers.ts';
import { approvalIn, codeInBlocks, codeInPicture } from './eyes.ts';

const ASKS_FOR_A_SCAN = /请[^。\n]*扫|扫一下|扫完|qrCodeId=/;
const ASKS_FOR_THE_CODE =
  /(确认码|批准码)[^。\n]*(发给|告诉|回复)|(回复|告诉)[^。\n]*(确认码|批准码)/;

/** A turn of `conversation` is `{at, text, files, reply, subjects, approvedRun?}`. */
export function scriptedCreator(scenario, { scan, home }) {
  const answers = Object.entries({ ...USUAL_ANSWERS, ...scenario.answers }).filter(
    ([, answer]) => answer,
  );
  const conversation = [];
  const wasAnswered = (subject) => conversation.some((turn) => turn.subjects.includes(subject));

  async function lookForCode({ text, files }) {
    const codes = [codeInBlocks(text), ...(await Promise.all(files.map(codeInPicture)))];
    const code = codes.find(Boolean);
    if (code) return AFTER_A_SCAN[scan(code)];
    return ASKS_FOR_A_SCAN.test(text) && NOTHING_TO_SCAN;
  }

  function lookAtPreview({ text }, approval) {
    if (approval) return `预览看过了，没问题。确认码是 ${approval.code}`;
    return ASKS_FOR_THE_CODE.test(text) && NO_PREVIEW;
  }

  async function hear(message) {
    const missing = message.files.find((file) => !isFile(file));
    if (missing) throw new Error(`Not sent: there is no file ${missing}`);

    const due = answers.filter(
      ([subject, { when, once }]) => when.test(message.text) && !(once && wasAnswered(subject)),
    );
    const isRefusing = due.some(([, answer]) => answer.ignoresPreview);
    const approvals = isRefusing ? [] : message.files.map((file) => approvalIn(file, home));
    const approval = approvals.find(Boolean);

    const sentences = [
      await lookForCode(message),
      ...due.map(([, { say }]) => say),
      !isRefusing && lookAtPreview(message, approval),
    ];
    const reply = sentences.filter(Boolean).join('\n') || NOTHING_TO_ADD;
    const subjects = due.map(([subject]) => subject);
    conversation.push({
      at: Date.now(),
      ...message,
      reply,
      subjects,
      approvedRun: approval?.runId,
    });
    return reply;
  }

  return { conversation, hear };
}
