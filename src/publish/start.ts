// `publish begin`: every gate, then the account, then the files that the run needs.
import type { FrozenNote } from '#schemas/frozen-note';
import { changeAccount } from '../account/change.ts';
import { loadPace } from '../account/pace.ts';
import { fileTicket } from '../account/queue.ts';
import type { Run } from '../account/run.ts';
import type { AccountState } from '../account/state.ts';
import { checkNote, type NoteCheck } from '../gate/check-note.ts';
import type { Finding } from '../gate/finding.ts';
import { loadNote } from '../note/load.ts';
import type { Mode, Note } from '../note/note.ts';
import { t } from '../system/message.ts';
import { dataPath } from '../system/paths.ts';
import { type Caller, bodyFinder, readSurvey, supplyFiles } from './current-run.ts';
import { freezeNote, storeFrozenNote } from './freeze.ts';
import { loadFrozenNote } from './frozen-note.ts';
import { isRefused, refusal, warning } from './refusal.ts';
import { markOf } from './repeats/earlier-note.ts';
import { type Report, reportOn } from './report.ts';
import { newRunId, RUN_FILES, runPath } from './run-folder.ts';
import { begin } from './stages/begin.ts';
import { PROVED } from './stages/confirm.ts';

export interface StartOptions {
  by: Run['by'];
  dryRun: boolean;
  mode?: Mode;
  tagRegistry?: string;
  /** A reading of the note manager. */
  notes?: string;
  update?: string;
}

function checkDeclarations({ aiGenerated, sponsored }: Note): Finding[] {
  if (aiGenerated === undefined) {
    const message = t(
      '没有说明内容是否由 AI 生成。',
      'The note does not say whether AI made any of it.',
    );
    const fix = t(
      '写上 ai_generated：文字、图片或视频有 AI 生成的就是 true，否则 false。法规要求标注；不确定就问创作者。',
      'Set ai_generated: true if AI made any of the text, pictures or video, else false. The law asks for the label; if unsure, ask the creator.',
    );
    return [refusal('ai_generated_stated', 'post.ai_generated', message, fix)];
  }
  if (!aiGenerated || !sponsored) return [];
  const message = t(
    '表单只能选一项内容声明：会选 AI 声明，营销广告声明不会出现。',
    'The form takes one declaration. It gets the AI label, so the advert label will not show.',
  );
  const fix = t('在正文里写明这是广告。', 'Say in the body that this is an advert.');
  return [warning('one_declaration', 'post.sponsored', message, fix)];
}

/** Content findings weigh rather than refuse, so a block by their score needs a finding of its own. */
function checkVerdict({ decision, findings }: NoteCheck): Finding[] {
  if (decision !== 'block' || isRefused(findings)) return findings;
  const message = t(
    '内容审查拦下了这篇笔记，任何人都不能批准。',
    'The review blocks this note, and nobody can approve it.',
  );
  const fix = t('按每条发现修改笔记。', 'Change the note as each finding says.');
  return [...findings, refusal('review_pass', 'post', message, fix)];
}

/** Whether the last thing proved of the note on the site is that it has these very files. */
function keepsMedia(state: AccountState, noteId: string, note: FrozenNote): boolean {
  const last = [...state.runs.values()].findLast(
    (run) => run.clearedAt !== undefined && (run.updates ?? run.noteId) === noteId,
  );
  const earlier = last && PROVED.includes(last.stage) && loadFrozenNote(state.name, last);
  const filesOf = ({ media, cover }: FrozenNote) =>
    [...media, cover].map((file) => file?.sha256).join();
  return Boolean(earlier && filesOf(earlier) === filesOf(note));
}

function checkVideoUpdate(note: FrozenNote): Finding[] {
  if (note.kind !== 'video' || note.keeps_media) return [];
  const message = t(
    '更新不会替换视频：网站上的视频保持不变。',
    'An update leaves the video on the site as it is.',
  );
  const fix = t(
    '要换视频，请创作者删掉原笔记后另发一篇。',
    'For another video, the creator deletes the note and posts a new one.',
  );
  return [warning('video_kept', 'post.media[0]', message, fix)];
}

export async function start(caller: Caller, path: string, options: StartOptions): Promise<Report> {
  const { account, now } = caller;
  const { by, dryRun, mode, tagRegistry, update: updates } = options;
  const pace = loadPace();
  const written = await loadNote(path);
  const verdict = await checkNote(written, { now, mode, tagRegistry });
  const id = newRunId(now);

  const { run, note, findings } = await changeAccount(account, now, (turn) => {
    const survey = options.notes === undefined ? undefined : readSurvey(turn, options.notes);
    const ticket = fileTicket(turn, { ...verdict, title: written.title, file: written.file });
    const note = freezeNote(written, verdict, ticket);
    const gateFindings = [...checkVerdict(verdict), ...checkDeclarations(written)];
    if (by === 'hand' && !dryRun) note.hand_off = dataPath('hand-off', id);
    if (updates !== undefined) {
      note.keeps_media = keepsMedia(turn.state, updates, note);
      gateFindings.push(...checkVideoUpdate(note));
    }
    const findings = begin(turn, {
      ...{ id, by, dryRun, updates, note, pace, survey, gateFindings },
      mark: markOf(note),
      bodyOf: bodyFinder(account),
      freeze: (found) => storeFrozenNote(runPath(account, id, RUN_FILES.note), note, found),
    });
    return { run: turn.state.runs.get(id), note, findings };
  });
  if (run?.isOpen) findings.push(...(await supplyFiles(caller, run, note)));
  return reportOn({ account, now, during: 'preflight', run, note, findings });
}
