import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { beijingIso, DAY, HOUR } from '../../system/time.ts';
import { coverageOf } from '../coverage.ts';
import { NOTE_METRICS } from '../metrics.ts';
import { reportFigures } from './figures.ts';
import { reportPage } from './page/page.ts';
import { chanceOfLead } from './statistics.ts';
import { findingsOf, runnersUpLine } from './wording.ts';

/** A Monday. */
const NOW = Date.parse('2026-06-01T12:00+08:00');
const ZEROS = Object.fromEntries(NOTE_METRICS.map((key) => [key, 0]));

const note = (daysAgo, views, more) => ({
  title: `笔记 ${daysAgo}`,
  published_at: beijingIso(NOW - daysAgo * DAY),
  kind: 'image',
  ...ZEROS,
  impressions: 1000,
  views,
  ...more,
});
const list = (rows, exportedAt = NOW) => ({
  rows,
  exportedAt,
  coverage: coverageOf(rows.length, null),
});
const figuresOf = (noteLists, { posts = [], trends = [] } = {}) =>
  reportFigures({ noteLists, trends, exportTimes: [NOW], leftOut: [] }, posts);
const ofKinds = (images, videos) => [
  ...images.map((views, index) => note(10 + index, views)),
  ...videos.map((views, index) => note(50 + index, views, { kind: 'video' })),
];
const kindsCompared = (images, videos) =>
  figuresOf([list(ofKinds(images, videos))]).comparisons.kind;

test('a figure that is not ready counts in no sum, median or rate', () => {
  const rows = [note(10, 100, { likes: 10 }), note(11, 300, { likes: null, impressions: null })];
  const { totals, medians, basis } = figuresOf([list(rows)]);
  assert.deepEqual(
    [totals.views, totals.impressions, totals.engagements, totals.engagement_rate],
    [400, 1000, 10, 0.1],
  );
  assert.deepEqual([medians.impressions, medians.views, basis.notes_not_ready], [1000, 200, 1]);
});

test('a note posted yesterday is neither weak nor compared', () => {
  const { best, weakest, comparisons } = figuresOf([
    list([note(1, 2), note(10, 50), note(11, 900)]),
  ]);
  assert.deepEqual([best[0].views, weakest[0].views, comparisons.kind.notes], [900, 50, 2]);
});

test('four notes teach nothing, however far ahead', () => {
  const { verdict, leader, groups } = kindsCompared([1, 2, 3, 4, 5, 6], [900, 901, 902, 903]);
  assert.deepEqual([verdict, leader], ['too_few_notes', null]);
  assert.deepEqual(
    groups.map((group) => [group.notes, group.enough_notes]),
    [
      [6, true],
      [4, false],
    ],
  );
});

test('a steady lead is a lesson, with both sample sizes; one viral note is not', () => {
  const images = [100, 120, 140, 160, 180, 200];
  const steady = kindsCompared(images, [300, 320, 340, 360, 380]);
  assert.equal(steady.leader, 'video');
  assert.match(steady.lesson.en, /340 \(5 notes\) against 150 for the other 6/);
  assert.equal(kindsCompared(images, [110, 130, 170, 190, 900000]).verdict, 'no_clear_lead');
});

test('the chance of a lead is close to the exact Mann–Whitney figure', () => {
  // Of the 252 ways to split ten ranks in halves, 2 are this extreme, and 14 have U ≤ 3.
  assert.ok(Math.abs(chanceOfLead([6, 7, 8, 9, 10], [1, 2, 3, 4, 5]) - 2 / 252) < 0.006);
  assert.ok(Math.abs(chanceOfLead([3, 7, 8, 9, 10], [1, 2, 4, 5, 6]) - 14 / 252) < 0.006);
  assert.equal(chanceOfLead([5, 5, 5, 5, 5], [5, 5, 5, 5, 5]), 1);
});

test('views that owe nothing to the weekday seldom give a lesson about it', () => {
  const ranks = Array.from({ length: 70 }, (_, index) => index);
  const accounts = fc.sample(fc.noBias(fc.shuffledSubarray(ranks, { minLength: 70 })), {
    seed: 7,
    numRuns: 200,
  });
  const leaders = accounts.map(
    (views) =>
      figuresOf([list(views.map((count, day) => note(5 + day, count)))]).comparisons.weekday.leader,
  );
  assert.ok(leaders.filter(Boolean).length <= 10);
});

test('day and hour are those of Beijing', () => {
  const { comparisons } = figuresOf([list([note(7 + 11 / 24, 5)])]);
  const filled = ({ groups }) => groups.filter(({ notes }) => notes > 0).map(({ key }) => key);
  assert.deepEqual(
    [filled(comparisons.weekday), filled(comparisons.hour)],
    [['monday'], ['00-06']],
  );
});

test('topics come from the ledger, by id or by title near the same time', () => {
  const rows = [note(10, 1), note(20, 2, { id: 'a1' }), note(30, 3)];
  const posts = [
    { title: '笔记 10', at: NOW - 10 * DAY - HOUR, topics: ['咖啡', 'Vlog'] },
    { title: '改过的标题', at: 0, noteId: 'a1', topics: ['vlog'] },
    { title: '笔记 30', at: NOW - 90 * DAY, topics: ['同名的旧笔记'] },
  ];
  const { notes, comparisons } = figuresOf([list(rows)], { posts });
  assert.deepEqual(
    notes.map(({ topics }) => topics),
    [['咖啡', 'Vlog'], ['vlog'], null],
  );
  assert.deepEqual(
    comparisons.topic.groups.map(({ label, notes }) => [label.en, notes]),
    [
      ['#Vlog', 2],
      ['#咖啡', 1],
    ],
  );
});

test('growth counts the same notes, through a new title and a wider date range', () => {
  const before = list(
    [note(8, 100, { impressions: null }), note(20, 500), note(40, 70)],
    NOW - 7 * DAY,
  );
  const after = list([
    note(2, 30),
    note(8, 160),
    note(20, 510, { title: '新标题' }),
    note(90, 9000),
  ]);
  const { growth, totals, basis } = figuresOf([before, after]);
  assert.deepEqual([growth.notes, growth.gains.views, growth.gains.impressions], [2, 70, 0]);
  assert.deepEqual(
    [growth.new_notes.notes, growth.new_notes.views, growth.top[0].views],
    [1, 30, 60],
  );
  assert.deepEqual([totals.notes, totals.views, basis.notes_from_earlier_exports], [5, 9770, 1]);
});

test('two notes of the same minute stay two, and one export saved twice is no growth', () => {
  const rows = [note(9, 1, { title: '' }), note(9, 2, { title: '' })];
  const { totals, growth } = figuresOf([list(rows), list(rows)]);
  assert.deepEqual([totals.notes, totals.views, growth], [2, 3, null]);
});

test('a later trend replaces a day, but never with "not ready"', () => {
  const trend = (day, exportedAt) => ({
    rows: [{ date: '2026-05-30', ...day }],
    totals: {},
    changes: {},
    exportedAt,
  });
  const trends = [trend({ views: 5, likes: 1 }, NOW - DAY), trend({ views: 8, likes: null }, NOW)];
  assert.deepEqual(figuresOf([], { trends }).overview.days, [
    { date: '2026-05-30', views: 8, likes: 1 },
  ]);
});

test('any notes make a page with no broken figure and no markup of theirs', () => {
  const figure = fc.option(fc.oneof(fc.constant(0), fc.nat()));
  const anyNote = fc
    .record({ age: fc.nat(900), ...Object.fromEntries(NOTE_METRICS.map((key) => [key, figure])) })
    .map(({ age, ...figures }) => note(age, 0, { ...figures, title: '"><x-title>' }));
  const isSound = (earlier, later, lang) => {
    const posts = later.map(({ title, published_at }) => ({
      title,
      at: Date.parse(published_at),
      topics: ['<x-topic>'],
    }));
    const figures = figuresOf([list(earlier, NOW - DAY), list([...later, ...earlier])], { posts });
    assert.doesNotMatch(
      reportPage(figures, 'default', NOW, lang),
      /NaN|undefined|Infinity|null|<x-/,
    );
  };
  fc.assert(
    fc.property(fc.array(anyNote), fc.array(anyNote), fc.constantFrom('zh', 'en'), isSound),
    { seed: 7 },
  );
});

test('the summary speaks only of what was compared, and names the runners-up', () => {
  const figures = figuresOf([list(ofKinds([10, 30, 50, 70, 90], [20, 40, 60, 80, 100]))]);
  const noLead = findingsOf(figures).find(({ en }) => en.includes('no group leads'));
  assert.match(noLead.en, /^By format, no/);
  assert.match(runnersUpLine(figures).en, /^Next by views: “笔记 14” 90, “笔记 53” 80/);
});
