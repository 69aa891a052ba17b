import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { fleetshift, serve } from '../support/command-line.ts';
import { scratchFile, scratchFolder, scratchPath } from '../support/scratch.ts';

let server, address, secret;
beforeAll(async () => {
  server = await serve(scratchPath());
  address = new URL(server.url);
  secret = { authorization: `Bearer ${address.searchParams.get('secret')}` };
});
afterAll(() => server.stop());

/** Sent as written: fetch would tidy the path and refuse to set Host. */
async function ask(path, headers = {}, method = 'GET') {
  const [response] = await once(
    request({ host: address.hostname, port: address.port, path, headers, method }).end(),
    'response',
  );
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test('nothing is served without the secret', async () => {
  for (const path of ['/', '/?secret=wrong', '/api/overview', `/api/overview${address.search}`])
    expect((await ask(path)).status).toBe(401);
  expect((await ask('/api/overview', secret)).status).toBe(200);
});

test('the printed address sets a cookie that only its own pages can use', async () => {
  const [setCookie] = (await ask(`/${address.search}`)).headers['set-cookie'];
  expect(setCookie).toMatch(/HttpOnly.*SameSite=Strict/);
  const cookie = setCookie.split(';')[0];
  expect((await ask('/', { cookie })).headers['content-security-policy']).toContain("default-src 'none'");
  expect((await ask('/api/overview', { cookie, 'sec-fetch-site': 'same-site' })).status).toBe(401);
});

test.each([
  { origin: 'http://example.test' },
  { origin: 'null' },
  { origin: 'http://127.0.0.1:1' },
  { host: 'example.test' },
])('%j is refused, even with the secret', async (headers) => {
  expect((await ask('/api/sample', { ...secret, ...headers }, 'POST')).status).toBe(403);
  expect(JSON.parse((await ask('/api/overview', secret)).body).days).toEqual([]);
});

test.each([
  '/package.json',
  '/assets/../../../package.json',
  '/assets/..%2F..%2F..%2Fpackage.json',
  '/assets/..%5Cindex.html',
])('%s is not served', async (path) => {
  expect((await ask(path, secret)).status).toBe(404);
});

test('the main job and the solvers open no connection', () => {
  const log = scratchFile('connections.log', '');
  vi.stubEnv('CONNECTIONS_LOG', log);
  vi.stubEnv('NODE_OPTIONS', `--import=${new URL('../support/record-connections.js', import.meta.url)}`);
  const rest = ['--workspace', scratchPath(), '--out', scratchFolder(), '--relocators', '1'];
  expect(fleetshift('demo', ...rest).status).toBe(0);
  expect(
    fleetshift('compare', '--day', '2026-05-12', '--policy', 'opr,ub', '--solver', 'glpk', '--ub-step', '60', ...rest)
      .status,
  ).toBe(0);
  expect(readFileSync(log, 'utf8')).toBe('');

  // The recorder does notice one.
  spawnSync(process.execPath, ['-e', `fetch('${address.origin}').catch(() => {})`]);
  vi.unstubAllEnvs();
  expect(readFileSync(log, 'utf8')).toContain(address.port);
});
