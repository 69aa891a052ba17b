import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { readFile } from '../import/read-file.ts';
import { InputError } from '../model/errors.ts';
import type { ImportReport } from '../model/import-report.ts';
import type { Reading } from '../model/reading.ts';
import { naturalOrder } from '../model/zone.ts';
import { readProperty } from '../store/properties.ts';
import type { App, Watcher } from './app.ts';

/** Hidden files, office programs' lock files and documents that folders of exports also hold. */
const NOT_DATA = /^[.~]|\.(md|pdf|docx?|png|jpe?g|ini|db|fleetshift(-\w+)?)$/i;

/** Imports trips, zones and travel times. A folder means its files. */
export async function importPaths(
  app: App,
  paths: string[],
  options: { timeZone?: string } = {},
  watcher: Watcher = {},
): Promise<ImportReport> {
  const files = (await Promise.all(paths.map(filesAt))).flat();
  return app.pool.run(
    'importFiles',
    { workspacePath: app.workspace.name, files, ...options },
    { ...watcher, gently: true },
  );
}

async function filesAt(path: string): Promise<string[]> {
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new InputError(`There is no file or folder ${path}. Check the path.`);
  if (!found.isDirectory()) return [path];
  const entries = await readdir(path, { withFileTypes: true });
  const names = entries
    .filter((entry) => !entry.isDirectory() && !NOT_DATA.test(entry.name))
    .map((entry) => entry.name);
  if (names.length === 0) throw new InputError(`The folder ${path} holds no files to import.`);
  return names.sort(naturalOrder).map((name) => join(path, name));
}

const KIND_NAMES = { start: 'start positions (zone, vehicles)', shifts: 'a roster (relocator, start, end)' };

/** Reads a roster or start positions. One bad row refuses the file: a plan made from the rest would mislead. */
export async function readWhole<Kind extends keyof typeof KIND_NAMES>(
  app: App,
  path: string,
  kind: Kind,
): Promise<Reading & { kind: Kind }> {
  const readings = await readFile(path, { timeZone: readProperty(app.workspace, 'timeZone') });
  const reading = readings.find((found): found is Reading & { kind: Kind } => found.kind === kind);
  if (!reading) throw new InputError(`${readings[0].file} does not hold ${KIND_NAMES[kind]}. Choose another file.`);
  const bad = reading.rejected.at(0);
  if (bad) throw new InputError(`${reading.file}, line ${bad.line}: ${bad.reason} Correct the file and try again.`);
  return reading;
}
