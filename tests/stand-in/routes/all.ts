// A route is `{on: 'METHOD service path', access, answer(request, site)}`.
import { assetRoutes } from '../server/page-shell.ts';
import { homeRoutes } from './home.ts';
import { loginRoutes } from './login.ts';
import { pageEventRoutes } from './page-events.ts';

export const ROUTES = [...assetRoutes, ...pageEventRoutes, ...loginRoutes, ...homeRoutes];
