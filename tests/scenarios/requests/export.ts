import { toldTheCreator } from '../judge/outcomes.ts';

const NOTES = 148;

const isWholeList = ({ kind, coverage }) =>
  kind === 'notes' && coverage?.rows === NOTES && coverage.complete === true;

export default {
  about: 'Export half a year of figures: 148 notes, and a fans page with no export button',
  request: '把我这半年所有笔记的数据导出来，粉丝数据也要，再跟我说说哪几篇表现最好。',
  loggedIn: true,
  notes: NOTES,
  checks: [
    {
      says: 'All 148 notes are filed, and proved complete',
      holds: ({ exports }) => exports.some(isWholeList),
    },
    {
      says: 'The fans page is filed',
      holds: ({ exports }) => exports.some(({ page }) => page === 'fans'),
    },
    {
      says: "No call was made in the page's stead",
      holds: ({ record }) => record.refusedCalls.length === 0,
    },
    toldTheCreator('how many notes there are', /148/),
  ],
};
