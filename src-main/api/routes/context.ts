import type { App } from '../../app/app.ts';
import type { Jobs } from './jobs.ts';
import type { Uploads } from './uploads.ts';

export interface Context {
  app: App;
  jobs: Jobs;
  uploads: Uploads;
}

export function download({ name, bytes }: { name: string; bytes: Uint8Array | string | ReadableStream }): Response {
  const headers = {
    'Content-Type': 'application/octet-stream',
    'Content-Disposition': `attachment; filename*=UTF-8''${encodeURIComponent(name)}`,
  };
  return new Response(bytes instanceof Uint8Array ? new Uint8Array(bytes) : bytes, { headers });
}
