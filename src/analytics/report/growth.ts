// What the same notes gained between two exports.
import { beijingIso, HOUR } from '../../system/time.ts';
import { type Figures, type NoteRow, noteTotals, SUMMED_METRICS, sumOf } from '../metrics.ts';
import { type NoteExport, pairNotes } from './history.ts';

const MOST_LISTED = 5;
/** Exports closer together than this are parts of one sitting. */
const ONE_SITTING = 6 * HOUR;

export type Growth = NonNullable<ReturnType<typeof growthOf>>;

function gainOf(later: NoteRow, earlier: NoteRow): Figures {
  const gain: Figures = {};
  for (const key of SUMMED_METRICS) {
    const [now, before] = [later[key], earlier[key]];
    // A figure that was not ready before would otherwise count as gained whole.
    gain[key] = now === null || before === null ? null : now - before;
  }
  return gain;
}

function between(earlier: NoteExport, later: NoteExport) {
  const pairs = pairNotes(earlier.rows, later.rows);
  const gains = [...pairs].map(([note, before]) => ({ note, gain: gainOf(note, before) }));
  const newestBefore = earlier.rows.reduce(
    (newest, { published_at: at }) => (at > newest ? at : newest),
    '',
  );
  const figures = gains.map(({ gain }) => gain);
  return {
    from: beijingIso(earlier.exportedAt),
    to: beijingIso(later.exportedAt),
    /** Those in both exports: the sample size. */
    notes: pairs.size,
    gains: Object.fromEntries(SUMMED_METRICS.map((key) => [key, sumOf(figures, key)])) as Figures,
    /** An older note that only a wider date range brought in is not new. */
    new_notes: noteTotals(
      later.rows.filter((note) => !pairs.has(note) && note.published_at > newestBefore),
    ),
    top: gains
      .map(({ note: { title, published_at }, gain }) => ({
        title,
        published_at,
        views: gain.views ?? 0,
      }))
      .filter(({ views }) => views > 0)
      .sort((a, b) => b.views - a.views)
      .slice(0, MOST_LISTED),
  };
}

/** The latest export against the last one before it that holds some of the same notes. */
export function growthOf(noteLists: NoteExport[]) {
  const [latest, ...earlier] = noteLists.toReversed();
  if (!latest) return null;
  const isApart = (list: NoteExport) => latest.exportedAt - list.exportedAt >= ONE_SITTING;
  for (const list of [...earlier.filter(isApart), ...earlier.filter((each) => !isApart(each))]) {
    const growth = between(list, latest);
    const hasMoved = Object.values(growth.gains).some(Boolean) || growth.new_notes.notes > 0;
    if (growth.notes > 0 && (hasMoved || isApart(list))) return growth;
  }
  return null;
}
