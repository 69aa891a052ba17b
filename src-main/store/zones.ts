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

export type ZoneCorrection = Partial<Pick<WorkspaceZone, 'name' | 'position' | 'leftOut'>>;

export function readZones(workspace: Workspace): WorkspaceZone[] {
  const zones = workspace
    .prepare<[], ZoneRow & { correction: string | null }>(
      'SELECT * FROM zones LEFT JOIN zone_corrections USING (id) ORDER BY id',
    )
    .all()
    .map(({ id, name, lat, lon, outline, first_seen, correction }) => ({
      id,
      name,
      position: lat === null || lon === null ? undefined : { lat, lon },
      outline: outline === null ? undefined : (JSON.parse(outline) as Outline),
      firstSeen: first_seen ?? undefined,
      ...(JSON.parse(correction ?? '{}') as ZoneCorrection),
    }));
  // Among zones imported with positions, one without is rarely a real place: a workshop, or "not at a station".
  const imported = workspace.prepare('SELECT count(lat) FROM zones').pluck().get() !== 0;
  return zones.map((zone) => ({ ...zone, leftOut: zone.leftOut ?? (imported && !zone.position) }));
}

/** Adds to the zone's earlier corrections. */
export function correctZone(workspace: Workspace, id: string, correction: ZoneCorrection): void {
  workspace
    .prepare(
      'INSERT INTO zone_corrections VALUES (?, ?) ON CONFLICT DO UPDATE SET correction = json_patch(correction, excluded.correction)',
    )
    .run(id, JSON.stringify(correction));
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
