import { pageRoute } from '../server/page-shell.ts';
import { redirect, success } from '../server/replies.ts';

export const homeRoutes = [
  pageRoute('/new/home', 'home'),
  ...['/', '/creator/home'].map((path) => ({
    on: `GET creator ${path}`,
    access: 'page',
    answer: () => redirect('/new/home'),
  })),
  {
    on: 'GET creator /api/galaxy/user/info',
    access: 'call',
    answer: (request, { account }) => success(account),
  },
];
