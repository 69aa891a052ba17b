import { planOf, type Run, type RunRequest } from '../model/run.ts';
import { readRun, saveRun } from '../store/runs.ts';
import type { App, Watcher } from './app.ts';
import { runInputs } from './run-inputs.ts';

export { DEFAULT_PLAN_POLICY, POLICIES } from '../engine/policies/registry.ts';

/** Simulates or plans a day, and saves the run. */
export async function runAndSave(app: App, request: RunRequest, watcher?: Watcher): Promise<{ id: number; run: Run }> {
  const run = await app.pool.run('runDay', runInputs(app.workspace, request), watcher);
  return { id: saveRun(app.workspace, run), run };
}

export function writeRunFolder(app: App, run: Run, folder: string): Promise<void> {
  return app.pool.run('writeRunFolder', { run, folder });
}

export function planPdf(app: App, id: number): Promise<Uint8Array> {
  const run = readRun(app.workspace, id);
  return app.pool.run('planPdf', { plan: planOf(run), options: { paper: run.scenario.settings.paper } });
}
