import { createReadStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { Hono } from 'hono';
import { z } from 'zod';
import { backUp, restore } from '../../app/backup.ts';
import { todayIn } from '../../app/overview.ts';
import { body } from '../schemas.ts';
import { type Context, download } from './context.ts';

export function backupRoutes({ app, uploads }: Context) {
  return new Hono()
    .post('/', async () => {
      const folder = await mkdtemp(join(tmpdir(), 'fleetshift-'));
      const clearUp = (): void => void rm(folder, { recursive: true, force: true });
      const path = join(folder, 'backup');
      await backUp(app, path).catch((error: unknown) => {
        clearUp();
        throw error;
      });
      const bytes = Readable.toWeb(createReadStream(path).on('close', clearUp)) as ReadableStream;
      return download({ name: `backup-${todayIn(app.workspace)}.fleetshift`, bytes });
    })
    .post('/restore', body(z.object({ upload: z.string() })), async (c) =>
      c.json({ kept: await uploads.use([c.req.valid('json').upload], ([path]) => restore(app, path)) }),
    );
}
