import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { createHandler, type Handler } from '../../api/handler.ts';
import type { App } from '../../app/app.ts';
import { InputError, messageOf } from '../../model/errors.ts';

export interface LoopbackServer {
  /** Holds the secret. */
  url: string;
  close(): Promise<void>;
}

export async function serveOnLoopback(app: App, port = 0): Promise<LoopbackServer> {
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening').catch((error: unknown) => {
    throw new InputError(`Cannot listen on port ${port} (${messageOf(error)}). Choose another with --port.`);
  });
  const address = new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  const secret = randomBytes(24).toString('base64url');
  const handler = createHandler(app);
  const listener = getRequestListener(guarded(handler, address, secret).fetch, { overrideGlobalObjects: false });
  server.on('request', (request, response) => void listener(request, response));
  return {
    url: `${address.href}?secret=${secret}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await handler.close();
    },
  };
}

/** Other programs and web pages can reach loopback too: only the holder of the printed URL gets in. */
function guarded(handler: Handler, address: URL, secret: string): Hono {
  // Cookies are shared between ports, so two servers need two names.
  const cookie = `fleetshift-${address.port}`;
  const isSecret = (text = ''): boolean =>
    Buffer.byteLength(text) === secret.length && timingSafeEqual(Buffer.from(text), Buffer.from(secret));
  return new Hono().all('*', (c) => {
    const { host, origin = address.origin } = c.req.header();
    if (host !== address.host || origin !== address.origin)
      return c.text('Fleetshift answers only its own pages.', 403);
    if (c.req.path === '/' && isSecret(c.req.query('secret'))) {
      setCookie(c, cookie, secret, { httpOnly: true, sameSite: 'Strict' });
      return c.redirect('/');
    }
    const bearer = c.req.header('authorization')?.replace(/^Bearer /, '');
    const fromOwnPage = ['same-origin', 'none'].includes(c.req.header('sec-fetch-site') ?? 'none');
    if (isSecret(bearer) || (fromOwnPage && isSecret(getCookie(c, cookie)))) return handler.fetch(c.req.raw);
    return c.text('Open the address that "fleetshift serve" printed, with its secret.', 401);
  });
}
