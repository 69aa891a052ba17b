import { randomUUID } from 'node:crypto';
import { appendFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Hono } from 'hono';
import { z } from 'zod';
import { InputError } from '../../model/errors.ts';
import { body } from '../schemas.ts';

/** Files sent by the window, held in a temporary folder until they are read. They may hold customers' details. */
export class Uploads {
  readonly #paths = new Map<string, string>();

  async begin(name: string): Promise<string> {
    const id = randomUUID();
    const safeName = name.replace(/[\\/:*?"<>|\p{Cc}]|^\.+/gu, '_').slice(-120);
    const path = join(await mkdtemp(join(tmpdir(), 'fleetshift-')), safeName);
    await writeFile(path, '');
    this.#paths.set(id, path);
    return id;
  }

  path(id: string): string {
    const path = this.#paths.get(id);
    if (!path) throw new InputError('That file is no longer held. Choose it again.');
    return path;
  }

  async use<T>(ids: string[], read: (paths: string[]) => Promise<T>): Promise<T> {
    try {
      return await read(ids.map((id) => this.path(id)));
    } finally {
      await this.discard(ids);
    }
  }

  async discard(ids = [...this.#paths.keys()]): Promise<void> {
    for (const id of ids) {
      const path = this.#paths.get(id);
      this.#paths.delete(id);
      if (path) await rm(dirname(path), { recursive: true, force: true });
    }
  }
}

/** A file comes in slices, as Electron's protocol handler can lose a body that is sent as a File. */
export function uploadRoutes(uploads: Uploads) {
  return new Hono()
    .post('/', body(z.object({ name: z.string().min(1) })), async (c) =>
      c.json({ id: await uploads.begin(c.req.valid('json').name) }),
    )
    .put('/:id', async (c) => {
      await appendFile(uploads.path(c.req.param('id')), new Uint8Array(await c.req.arrayBuffer()));
      return c.json({});
    });
}
