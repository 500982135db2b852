// As much of ClawHub as its client needs to install one skill, and to rehearse a release.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { zipSync } from 'fflate';

const SKILL = {
  skill: {
    slug: 'xhs-skill',
    displayName: 'xhs-skill',
    tags: {},
    stats: {},
    createdAt: 1,
    updatedAt: 1,
  },
  latestVersion: { version: '1.0.1', createdAt: 1, changelog: '' },
  owner: null,
};

/** `files` maps each path to its bytes. */
export async function startRegistry(files) {
  const answers = {
    '/api/v1/resolve': JSON.stringify({ match: null, latestVersion: { version: '1.0.1' } }),
    '/api/v1/skills/xhs-skill': JSON.stringify(SKILL),
    '/api/v1/download': zipSync(files, { level: 1 }),
  };
  const methods = new Set();
  const server = createServer((request, response) => {
    methods.add(request.method);
    const answer = answers[request.url.split('?')[0]];
    response.writeHead(answer ? 200 : 404).end(answer);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, methods, close: () => server.close() };
}
