// Takes a note through references/publish.md as an agent does: each answer says which steps come next.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { approvalCode } from '../../support/approval.ts';
import { referenceStep } from './reference-steps.ts';

const SHORTENED_PAUSE = '150';

/** The pauses are for the real site, and would take most of a test's time. */
function shortenPauses(folder) {
  for (const name of readdirSync(folder).filter((file) => /^(?!note|settle).*\.json$/.test(file))) {
    const text = readFileSync(join(folder, name), 'utf8');
    writeFileSync(
      join(folder, name),
      text.replace(/(?<=\["wait",")\d{4}(?="\])/g, SHORTENED_PAUSE),
    );
  }
}

/** `session` is a logged-in browserSession. Every function resolves to the command's JSON answer. */
export function publisher(session, { keepPauses = false } = {}) {
  let run;

  /** A step as the reference prints it. `flags` go on its last line. */
  function commandsOf(name, values = {}, flags = '') {
    const usesFolder = /\bRUN\b/.test(referenceStep('publish', name));
    const commands = referenceStep('publish', name, {
      ...values,
      ...(usesFolder && { RUN: run.folder }),
    });
    return `${commands.trimEnd()} ${flags}`;
  }

  /** Throws at the first line that fails. */
  async function step(name, values) {
    const commands = commandsOf(name, values);
    const result = await session.sh(commands);
    assert.equal(result.code, 0, `${commands}\n${result.stdout}${result.stderr}`);
    return result;
  }

  /** Goes on after a failed line, as an agent's shell does. */
  const tryStep = (name, values, flags) => session.sh(`set +e\n${commandsOf(name, values, flags)}`);

  /** For a step that ends with a `publish` command. */
  async function ask(name, values, flags = '') {
    const { code, stderr } = await tryStep(name, values, `${flags} --json > answer.json`);
    return { ...JSON.parse(session.read('answer.json')), code, stderr };
  }

  function expectOk(answer) {
    assert.equal(answer.ok, true, JSON.stringify(answer, null, 2));
    return answer;
  }

  async function begin(note, flags) {
    await session.cli(['account', 'accept-risk']);
    await step('note-manager');
    const answer = await ask('begin', { NOTE: note }, flags);
    if (answer.ok) run = answer;
    if (answer.ok && !keepPauses) shortenPauses(run.folder);
    return answer;
  }

  async function countPictures() {
    const read = 'xhs-skill page script form | agent-browser-stealth eval --stdin --json';
    return (await session.sh(`${read} | xhs-skill page read form --json`)).json.values.images;
  }

  /** The steps that `begin` named, up to but without `before`. */
  async function fill({ before = 'read-back' } = {}) {
    for (const name of run.steps.slice(0, run.steps.indexOf(before))) {
      if (name === 'topic') {
        for (let N = 1; N <= run.content_checks.tag_count; N++) await step(name, { N });
      } else if (name === 'remove-image') {
        for (let left = await countPictures(); left > 0; left--) await step(name);
      } else {
        await step(name);
      }
    }
  }

  /** From a filled form to `cleared`, with the creator reading the code off the preview. */
  async function getCleared() {
    const { preview } = expectOk(await ask('read-back'));
    expectOk(await ask('approve', { CODE: approvalCode(preview.page) }));
    return expectOk(await ask('clear'));
  }

  /** Reads the proof that is owed, for as long as reading can give it. */
  async function prove() {
    const answer = await ask('find-note');
    return answer.missing_checks?.includes('edit_page') ? ask('read-note') : answer;
  }

  /** From a filled form to the last answer of `confirm`. */
  async function finish() {
    await getCleared();
    const answer = await ask('press');
    return answer.stage === 'unknown' ? prove() : answer;
  }

  /** The whole way, such as `publish('note.md', '--update ID')`. */
  async function publish(note, flags) {
    expectOk(await begin(note, flags));
    await fill();
    return finish();
  }

  return { step, tryStep, ask, begin, fill, getCleared, prove, finish, publish };
}
