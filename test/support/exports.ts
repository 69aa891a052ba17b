import { generateCity } from '../../src-main/engine/city/city.ts';

/** Trips as an operator's export, with offsets on the times. */
export function exportOf({ start, end, origin, destination, vehicle, zoneIds, vehicleIds }) {
  const time = (instant) => new Date(instant).toISOString();
  const rows = Array.from(start, (_, i) => [
    time(start[i]),
    time(end[i]),
    zoneIds[origin[i]],
    zoneIds[destination[i]],
    vehicleIds[vehicle[i]],
  ]);
  return [['started_at', 'ended_at', 'start_zone', 'end_zone', 'vehicle_id'], ...rows]
    .map((row) => row.join(','))
    .join('\n');
}

/** A zone list and one export a day from 6 May 2024, a Monday, as { file name: content }. */
export function cityFiles(days = 3) {
  const city = generateCity('2024-05-06', days, 'UTC');
  const zones = city.zones.map(({ id, name, position }) => `${id},${name},${position.lat},${position.lon}`);
  return {
    'zones.csv': ['id,name,lat,lon', ...zones].join('\n'),
    ...Object.fromEntries(city.days.map(({ day, trips }) => [`trips-${day}.csv`, exportOf(trips)])),
  };
}
