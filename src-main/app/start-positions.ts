import type { Day } from '../model/day.ts';
import { InputError } from '../model/errors.ts';
import { writeSnapshot } from '../store/start-positions.ts';
import { readZones } from '../store/zones.ts';
import type { App } from './app.ts';
import { readWhole } from './import.ts';

export { readSnapshot, writeSnapshot } from '../store/start-positions.ts';

export async function importSnapshot(app: App, day: Day, path: string): Promise<void> {
  const { file, start } = await readWhole(app, path, 'start');
  const known = new Set(readZones(app.workspace).flatMap(({ id, name }) => [id, name]));
  const stray = start.find(({ zone }) => !known.has(zone));
  if (stray)
    throw new InputError(
      `${file} names the zone "${stray.zone}", which is not in the workspace. Correct it, or import the zone.`,
    );
  writeSnapshot(app.workspace, day, start);
}
