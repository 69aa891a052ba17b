import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { secureHeaders } from 'hono/secure-headers';
import { z } from 'zod';
import type { App } from '../app/app.ts';
import { importPaths } from '../app/import.ts';
import { overviewOf, readRoster, readZones, todayIn, writeRoster } from '../app/overview.ts';
import { DEFAULT_PLAN_POLICY, planPdf, runAndSave } from '../app/run.ts';
import { addSampleCity, removeSampleCity } from '../app/sample-city.ts';
import { InputError } from '../model/errors.ts';
import { jobRoutes, Jobs } from './jobs.ts';
import { rendererRoutes } from './renderer.ts';
import { body, day, dayParam, idParam, settings, shifts } from './schemas.ts';
import { uploadRoutes, Uploads } from './uploads.ts';

/** The whole app behind one function. Electron mounts it on a private scheme, and `serve` on loopback. */
export interface Handler {
  fetch(request: Request): Response | Promise<Response>;
  /** Stops work under way and removes temporary files. */
  close(): Promise<void>;
}

function apiRoutes(app: App, jobs: Jobs, uploads: Uploads) {
  const { workspace } = app;
  return new Hono()
    .route('/jobs', jobRoutes(jobs))
    .route('/uploads', uploadRoutes(uploads))
    .get('/overview', (c) => c.json(overviewOf(workspace)))
    .get('/zones', (c) => c.json(readZones(workspace)))
    .post('/sample', (c) => {
      addSampleCity(workspace, todayIn(workspace));
      return c.json({});
    })
    .delete('/sample', (c) => {
      removeSampleCity(workspace);
      return c.json({});
    })
    .post('/imports', body(z.object({ uploads: z.array(z.string()) })), (c) => {
      const ids = c.req.valid('json').uploads;
      const paths = ids.map((id) => uploads.path(id));
      return c.json(jobs.start((watcher) => importPaths(app, paths, {}, watcher).finally(() => uploads.discard(ids))));
    })
    .get('/rosters/:day', dayParam, (c) => c.json(readRoster(workspace, c.req.valid('param').day)))
    .put('/rosters/:day', dayParam, body(shifts), (c) => {
      writeRoster(workspace, c.req.valid('param').day, c.req.valid('json'));
      return c.json({});
    })
    .post('/plans', body(z.object({ day, settings: settings.optional() })), (c) =>
      c.json(
        jobs.start(async (watcher) => {
          const { id, run } = await runAndSave(
            app,
            { ...c.req.valid('json'), mode: 'printed', policy: DEFAULT_PLAN_POLICY },
            watcher,
          );
          return { id, summary: run.summary };
        }),
      ),
    )
    .get(
      '/runs/:id/pdf',
      idParam,
      async (c) => new Response(new Uint8Array(await planPdf(app, c.req.valid('param').id))),
    );
}

/** Types the window's client. */
export type Api = ReturnType<typeof apiRoutes>;

export function createHandler(app: App): Handler {
  const jobs = new Jobs();
  const uploads = new Uploads();
  const hono = new Hono()
    .use(secureHeaders({ strictTransportSecurity: false }))
    .route('/api', apiRoutes(app, jobs, uploads))
    .route('/', rendererRoutes())
    .onError((error, c) => {
      if (error instanceof InputError || error instanceof HTTPException) return c.json({ message: error.message }, 400);
      console.error(error);
      return c.json({ message: `Something went wrong inside Fleetshift (${error.message}). Try again.` }, 500);
    });
  return {
    fetch: (request) => hono.fetch(request),
    async close() {
      await jobs.cancelAll();
      await uploads.discard();
    },
  };
}
