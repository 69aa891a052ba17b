import type { Day } from '../model/day.ts';
import type { Outline, WorkspaceZone, Zone } from '../model/zone.ts';
import type { Workspace } from './workspace.ts';

interface ZoneRow {
  id: string;
  name: string;
  lat: number | null;
  lon: number | null;
  outline: string | null;
  first_seen: Day | null;
}

export function readZones(workspace: Workspace): WorkspaceZone[] {
  const rows = workspace.prepare<[], ZoneRow>('SELECT * FROM zones ORDER BY id').all();
  const somePlaced = rows.some((row) => row.lat !== null);
  return rows.map(({ id, name, lat, lon, outline, first_seen }) => ({
    id,
    name,
    position: lat === null || lon === null ? undefined : { lat, lon },
    outline: outline === null ? undefined : (JSON.parse(outline) as Outline),
    firstSeen: first_seen ?? undefined,
    // Among zones on the map, one that is not is rarely a real place: a workshop, or "not at a station".
    leftOut: somePlaced && lat === null,
  }));
}

function rowOf({ id, name, position, outline }: Zone, firstSeen: Day | null): ZoneRow {
  const shape = outline ? JSON.stringify(outline) : null;
  return { id, name, lat: position?.lat ?? null, lon: position?.lon ?? null, outline: shape, first_seen: firstSeen };
}

/** Zones from a list of places. What they say replaces what was known. */
export function addListedZones(workspace: Workspace, zones: Zone[]): void {
  const add = workspace.prepare(`
    INSERT INTO zones VALUES (:id, :name, :lat, :lon, :outline, :first_seen) ON CONFLICT DO UPDATE SET
      name = iif(:name = id, name, :name), lat = coalesce(:lat, lat), lon = coalesce(:lon, lon),
      outline = coalesce(:outline, outline), first_seen = NULL`);
  for (const zone of zones) add.run(rowOf(zone, null));
}

/** Zones met in a day's trips. What they say only fills gaps. */
export function addSeenZones(workspace: Workspace, zones: Zone[], day: Day): void {
  const add = workspace.prepare(`
    INSERT INTO zones VALUES (:id, :name, :lat, :lon, :outline, :first_seen) ON CONFLICT DO UPDATE SET
      name = iif(name = id, :name, name), lat = coalesce(lat, :lat), lon = coalesce(lon, :lon),
      outline = coalesce(outline, :outline), first_seen = min(first_seen, :first_seen)`);
  for (const zone of zones) add.run(rowOf(zone, day));
}
