import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';

const FOLDER = fileURLToPath(new URL('dist/renderer', import.meta.resolve('fleetshift/package.json')));

/** The window's own files. Only those that the build made can be named, so no path leads anywhere else. */
export function rendererRoutes(): Hono {
  return new Hono()
    .get('/', (c) => {
      const nonce = randomBytes(16).toString('base64');
      c.header('Content-Security-Policy', contentSecurityPolicy(nonce));
      return c.html(readFileSync(join(FOLDER, 'index.html'), 'utf8').replaceAll('STYLE_NONCE', nonce));
    })
    .get('/assets/:name', (c) => {
      const name = readdirSync(join(FOLDER, 'assets')).find((file) => file === c.req.param('name'));
      if (!name) return c.notFound();
      return c.body(readFileSync(join(FOLDER, 'assets', name)), 200, {
        'Content-Type': getMimeType(name) ?? 'application/octet-stream',
      });
    });
}

function contentSecurityPolicy(nonce: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data: blob:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}
