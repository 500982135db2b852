import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BODIES, frozenNote } from '../../../tests/support/publication.ts';
import { findEarlierRun, markOf } from './earlier-note.ts';

const withMedia = (index, names, fields) =>
  frozenNote(index, { media: names.map((name) => ({ path: name, sha256: name })), ...fields });

function repeats(note, earlier, bodyOf = () => earlier.body) {
  return findEarlierRun(note, [{ note: markOf(earlier) }], bodyOf) !== undefined;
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
