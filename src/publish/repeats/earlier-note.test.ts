import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BODIES, frozenNote } from '../../../tests/support/publication.ts';
import { findEarlierRun, markOf } from './earlier-note.ts';

const withMedia = (index, names, fields) =>
  frozenNote(index, { media: names.map((name) => ({ path: name, sha256: name })), ...fields });

function repeats(note, earlier, bodyOf = () => earlier.body) {
  return (
    findEarlierRun({ note, mark: markOf(note), bodyOf }, [{ note: markOf(earlier) }]) !== undefined
  );
}

describe('findEarlierRun', () => {
  const album = withMedia(0, ['cover', 'a', 'b', 'c', 'end']);

  it('lets a cover and an end card be used again', () => {
    assert.equal(repeats(withMedia(1, ['cover', 'x', 'y', 'end']), album), false);
    assert.equal(repeats(withMedia(1, ['cover', 'end']), withMedia(0, ['cover', 'end'])), false);
  });

  it('knows the same album or video under new words', () => {
    assert.equal(repeats(withMedia(1, ['new', 'c', 'a', 'b', 'end']), album), true);
    const video = (index) => withMedia(index, ['clip'], { kind: 'video' });
    assert.equal(repeats(video(1), video(0)), true);
  });

  it('knows a thorough rewrite by its title, but lets a series keep one title', () => {
    const { title } = album;
    const body = BODIES[0].replace(/里面几排.*/, '周末还打算带孩子去看看新装修的绘本区。');
    assert.equal(repeats(frozenNote(1, { body }), album), false);
    assert.equal(repeats(frozenNote(1, { body, title: `${title}！` }), album), true);
    assert.equal(repeats(frozenNote(1, { title }), album), false);
  });

  it('goes by the sketch when the earlier text is lost', () => {
    const reworded = withMedia(1, ['x'], { body: BODIES[0].replace('两周', '半个月') });
    assert.equal(
      repeats(reworded, album, () => undefined),
      true,
    );
    assert.equal(
      repeats(withMedia(1, ['x']), album, () => undefined),
      false,
    );
  });
});
