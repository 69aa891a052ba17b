import { splitByDay } from '../model/daily-trips.ts';
import type { FileReport } from '../model/import-report.ts';
import type { Reading } from '../model/reading.ts';
import type { DayTrips } from '../model/run.ts';
import { withTravelTimes } from '../model/travel.ts';
import type { TravelTime, Zone } from '../model/zone.ts';
import { addTrips } from './days.ts';
import { packSmall } from './pack.ts';
import { readProperty, writeProperty } from './properties.ts';
import type { Workspace } from './workspace.ts';
import { addListedZones, addSeenZones } from './zones.ts';

export type StoredReading = Extract<Reading, { kind: 'trips' | 'zones' | 'travel-times' }>;

/** Adds what a file said to the workspace. Call it in a transaction. */
export function addImport(workspace: Workspace, reading: StoredReading, onDay: () => void = () => {}): FileReport {
  const { file, kind, notes } = reading;
  const report: FileReport = {
    file,
    kind,
    imported: 0,
    duplicates: 0,
    rejected: reading.rejected.length,
    days: [],
    notes,
  };
  const places = reading.kind === 'travel-times' ? reading.travelTimes : reading.zones;
  const { lastInsertRowid: id } = workspace
    .prepare("INSERT INTO imports (report, places, rejected) VALUES ('', ?, ?)")
    .run(packSmall(places), packSmall(reading.rejected));

  if (reading.kind === 'trips') {
    const keep = workspace.prepare('INSERT INTO imported_trips VALUES (?, ?, ?)');
    const described = new Map(reading.zones.map((zone) => [zone.id, zone]));
    for (const dayTrips of splitByDay(reading.trips, readProperty(workspace, 'timeZone'))) {
      onDay();
      keep.run(id, dayTrips.day, packSmall(dayTrips.trips));
      const added = addDay(workspace, dayTrips, described);
      report.imported += added;
      report.duplicates += dayTrips.trips.start.length - added;
      if (added > 0) report.days.push(dayTrips.day);
    }
  } else {
    if (reading.kind === 'zones') addListedZones(workspace, reading.zones);
    else addTravelTimes(workspace, reading.travelTimes);
    report.imported = places.length;
  }
  workspace.prepare('UPDATE imports SET report = ? WHERE id = ?').run(JSON.stringify(report), id);
  return report;
}

function addDay(workspace: Workspace, dayTrips: DayTrips, described: Map<string, Zone>): number {
  addSeenZones(
    workspace,
    dayTrips.trips.zoneIds.map((id) => described.get(id) ?? { id, name: id }),
    dayTrips.day,
  );
  return addTrips(workspace, dayTrips);
}

function addTravelTimes(workspace: Workspace, times: TravelTime[]): void {
  const table = withTravelTimes(readProperty(workspace, 'travelTimes'), times);
  writeProperty(workspace, 'travelTimes', table);
  addListedZones(
    workspace,
    table.zoneIds.map((id) => ({ id, name: id })),
  );
}
