// Like the real site's, each page is an empty shell that its script fills in.
import { join } from 'node:path';
import { build } from 'esbuild';
import { RENAMED_CLASSES } from '../renamed-classes.ts';
import { content, html } from './replies.ts';

const bundles = new Map();

async function bundle(name) {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, '..', 'pages', name, 'main.ts')],
    bundle: true,
    write: false,
    outdir: 'assets',
    charset: 'utf8',
  });
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  return { script: textOf('.js'), styles: textOf('.css') };
}

function bundleOnce(name) {
  if (!bundles.has(name)) bundles.set(name, bundle(name));
  return bundles.get(name);
}

export function pageShell(name, { faults, delays, signature }, title = '小红书创作服务平台') {
  const settings = JSON.stringify({ faults: [...faults], delays, signature });
  return html(`<!doctype html>
<html lang="zh-CN">
  <head>
    <meta charset="utf-8" />
    <title>${title}</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="/assets/styles.css?page=${name}" />
    <script id="settings" type="application/json">${settings}</script>
    <script defer src="/assets/script.js?page=${name}"></script>
  </head>
  <body></body>
</html>`);
}

/** The route of a page that needs a login. */
export function pageRoute(path, name) {
  return {
    on: `GET creator ${path}`,
    access: 'page',
    answer: (request, site) => pageShell(name, site),
  };
}

async function script({ query }) {
  return content('text/javascript; charset=utf-8', (await bundleOnce(query.page)).script);
}

async function styles({ query }, { faults }) {
  const renamed = faults.has('renamed-classes') ? RENAMED_CLASSES : {};
  const text = (await bundleOnce(query.page)).styles;
  const current = text.replace(/(?<=\.)[\w-]+/g, (name) => renamed[name] ?? name);
  return content('text/css; charset=utf-8', current);
}

export const assetRoutes = ['creator', 'www'].flatMap((service) => [
  { on: `GET ${service} /assets/script.js`, access: 'anyone', answer: script },
  { on: `GET ${service} /assets/styles.css`, access: 'anyone', answer: styles },
]);
