import { inventedNoteList } from '../../../tests/support/invented-account.ts';
import type { BenchCase } from '../case.ts';

const END = Date.parse('2026-06-01T00:00+08:00');

function exportCases(action: 'table' | 'report'): BenchCase[] {
  const prepare =
    (rows: number): BenchCase['prepare'] =>
    (scratch) => ({
      args: [
        'export',
        action,
        scratch.write('notes.xlsx', inventedNoteList(rows, 180, END)),
        '--json',
      ],
    });
  const small = `export ${action}, 1,000 rows`;
  return [
    { name: small, prepare: prepare(1000), maxStarts: 8 },
    {
      name: `export ${action}, 10,000 rows`,
      prepare: prepare(10_000),
      runs: 5,
      growth: { over: small, atMost: 10 },
      maxMegabytes: 300,
    },
  ];
}

/** About 100 MB: pages of a list, each with ids of its own. */
function largeRecording(): string {
  const entries = Array.from({ length: 5900 }, (_, page) => {
    const notes = Array.from({ length: 200 }, (__, index) => ({
      id: (page * 200 + index).toString(16).padStart(24, '0'),
      title: '周末的咖啡馆',
      view_count: index,
    }));
    const url = `https://creator.xiaohongshu.com/api/galaxy/creator/live/list?page=${page}`;
    const content = { mimeType: 'application/json', text: JSON.stringify({ data: { notes } }) };
    return { request: { method: 'GET', url }, response: { status: 200, content } };
  });
  return JSON.stringify({ log: { entries } });
}

export const cases: BenchCase[] = [
  ...exportCases('table'),
  ...exportCases('report'),
  {
    name: 'site learn, 100 MB recording',
    prepare: (scratch) => ({
      args: ['site', 'learn', scratch.write('site.har', largeRecording()), '--out', 'learnt'],
    }),
    runs: 1,
    maxMegabytes: 1024,
  },
];
