import type { Day } from '../model/day.ts';
import { InputError } from '../model/errors.ts';
import type { Shift } from '../model/shift.ts';
import { csvText } from '../report/csv.ts';
import { shiftsTable } from '../report/run-tables.ts';
import { readRoster } from '../store/rosters.ts';
import type { Workspace } from '../store/workspace.ts';
import { readZones } from '../store/zones.ts';
import type { App } from './app.ts';
import { readWhole } from './import.ts';

export { deleteRoster, listRosters, readRoster, writeRoster } from '../store/rosters.ts';

/** A roster file's shifts, with start zones given by name turned into ids. */
export async function readRosterFile(app: App, path: string): Promise<Shift[]> {
  const { file, shifts } = await readWhole(app, path, 'shifts');
  const zones = readZones(app.workspace);
  return shifts.map((shift) => {
    if (!shift.startZone) return shift;
    const zone = zones.find(({ id }) => id === shift.startZone) ?? zones.find(({ name }) => name === shift.startZone);
    if (zone) return { ...shift, startZone: zone.id };
    throw new InputError(
      `${file}: ${shift.relocator} starts in "${shift.startZone}", which is not a zone of this workspace. Correct the file.`,
    );
  });
}

export function rosterCsv(workspace: Workspace, day: Day): string {
  return csvText(shiftsTable(readRoster(workspace, day).shifts));
}
