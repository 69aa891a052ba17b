import { Hono } from 'hono';
import { z } from 'zod';
import { importPaths } from '../../app/import.ts';
import { body } from '../schemas.ts';
import type { Context } from './context.ts';

export function importRoutes({ app, jobs, uploads }: Context) {
  return new Hono().post('/', body(z.object({ uploads: z.array(z.string()).min(1) })), (c) =>
    c.json(
      jobs.start((watcher) =>
        uploads.use(c.req.valid('json').uploads, (paths) => importPaths(app, paths, {}, watcher)),
      ),
    ),
  );
}
