// A route is `{on: 'METHOD service path', access, answer(request, site)}`.
import { assetRoutes } from '../server/page-shell.ts';
import { analyticsRoutes } from './analytics.ts';
import { exportRoutes } from './exports.ts';
import { homeRoutes } from './home.ts';
import { loginRoutes } from './login.ts';
import { noteManagerRoutes } from './note-manager.ts';
import { pageEventRoutes } from './page-events.ts';
import { publishRoutes } from './publish.ts';
import { uploadRoutes } from './uploads.ts';

export const ROUTES = [
  ...assetRoutes,
  ...pageEventRoutes,
  ...loginRoutes,
  ...homeRoutes,
  ...uploadRoutes,
  ...publishRoutes,
  ...noteManagerRoutes,
  ...analyticsRoutes,
  ...exportRoutes,
];
