import { forgetLastRun } from '../store/runs.ts';
import type { App } from './app.ts';

export { restore as restoreClosed } from '../store/backup.ts';

export function backUp(app: App, to: string): Promise<void> {
  return app.pool.run('backUp', { workspacePath: app.workspace.name, to }, { gently: true });
}

/** Says where the contents that were replaced are kept. */
export async function restore(app: App, from: string): Promise<string | undefined> {
  const kept = await app.pool.run('restore', { workspacePath: app.workspace.name, from }, { gently: true });
  forgetLastRun(app.workspace);
  return kept;
}
