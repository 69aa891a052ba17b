import { onTestFinished } from 'vitest';
import { openApp } from '../../src-main/app/app.ts';
import { importPaths } from '../../src-main/app/import.ts';
import { cityFiles } from './exports.ts';
import { scratchFiles, scratchPath } from './scratch.ts';

/** A real app on a new workspace, closed when the test ends. */
export function newApp(path = scratchPath()) {
  const app = openApp(path);
  onTestFinished(() => app.close());
  return app;
}

export const importFiles = (app, files, options = {}, watcher = {}) =>
  importPaths(app, [scratchFiles(files)], { timeZone: 'UTC', ...options }, watcher);

/** With the city's trips from Monday 6 May 2024. */
export async function appWithTrips(days = 3) {
  const app = newApp();
  await importFiles(app, cityFiles(days));
  return app;
}
