import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readFile } from '../../src-main/import/read-file.ts';
import { hasShared, shared } from '../support/shared.ts';

const read = async (path, timeZone = 'America/New_York') => (await readFile(shared('data', path), { timeZone }))[0];
const rowsIn = (reading) =>
  (reading.trips?.start ?? reading.zones ?? reading.travelTimes ?? reading.start ?? reading.shifts).length;

describe.skipIf(!hasShared)("operators' files", () => {
  test.each([
    ['manhattan/trips-2018-01-03.csv.gz', 'trips', 209_683, 0],
    ['manhattan/travel-times.csv', 'travel-times', 63 * 63, 0],
    ['manhattan/zones.geojson', 'zones', 63, 0],
    ['manhattan/start-5000.csv', 'start', 63, 0],
    ['manhattan/start-10000.csv', 'start', 63, 0],
    ['manhattan/shifts-50.csv', 'shifts', 50, 0],
    ['manhattan/shifts-100.csv', 'shifts', 100, 0],
    ['manhattan/shifts-200.csv', 'shifts', 200, 0],
    ['wroclaw/stations.csv', 'zones', 478, 0],
    ['wroclaw/travel-times.csv.gz', 'travel-times', 239 * 239, 0],
    ['wroclaw/start-1200.csv', 'start', 239, 0],
    ['wroclaw/shifts-20.csv', 'shifts', 20, 0],
    ['exports/bergen-2024-12.csv', 'trips', 4424, 0],
    // 3,448 rows lack a station id and 3 end before they start.
    ['exports/healthy-ride-rentals-2021-q4.csv', 'trips', 26_229 - 3451, 3451],
    ['exports/healthy-ride-station-locations-q4-2021.csv', 'zones', 76, 0],
    ['exports/2017_Yellow_Taxi_Trip_Data.csv', 'trips', 22_699, 0],
    ['exports/taxi_zone_lookup.csv', 'zones', 265, 0],
    ['exports/taxi_zones.geojson', 'zones', 263, 0],
    ['exports/call-a-bike-stations.csv', 'zones', 1062, 0],
  ])('%s', async (path, kind, rows, rejected) => {
    const reading = await read(path);
    expect([reading.kind, rowsIn(reading), reading.rejected.length]).toEqual([kind, rows, rejected]);
  });

  test("Wrocław's exports, stations and travel times spell each station alike", async () => {
    const used = new Set();
    let trips = 0;
    for (const file of readdirSync(shared('data/wroclaw/exports'))) {
      const reading = await read(`wroclaw/exports/${file}`, 'Europe/Warsaw');
      trips += rowsIn(reading);
      reading.trips.zoneIds.forEach((id) => used.add(id));
    }
    const { zones } = await read('wroclaw/stations.csv');
    const placed = zones.filter((zone) => zone.position).map(({ id }) => id);
    const { travelTimes } = await read('wroclaw/travel-times.csv.gz');
    expect(trips).toBe(184_707);
    expect(zones.filter((zone) => !zone.position)).toHaveLength(105);
    const timed = [...new Set(travelTimes.map(({ from }) => from))];
    expect(placed).toEqual(expect.arrayContaining(timed));
    expect(timed.filter((id) => !used.has(id))).toEqual(['Fabryczna (WSB)']);
  });

  test("Call a Bike's stations are in Germany", async () => {
    const { zones } = await read('exports/call-a-bike-stations.csv', 'Europe/Berlin');
    expect(zones[0]).toEqual({
      id: '354',
      name: 'Münchner Freiheit',
      position: { lat: 48.16194444, lon: 11.58611111 },
    });
  });

  test("London's one stray end date does not settle day and month", async () => {
    const path = shared('data/exports/london.csv.zip');
    await expect(readFile(path, { timeZone: 'Europe/London' })).rejects.toThrow(/ambiguous dates/);
    const [reading] = await readFile(path, {
      timeZone: 'Europe/London',
      mappingFor: () => ({ dateOrder: 'day-first' }),
    });
    expect(rowsIn(reading)).toBe(200);
  });

  test('trips without places are refused', async () => {
    await expect(read('exports/yellow_tripdata_sample_2019-01.csv')).rejects.toThrow(/no origin and no destination/);
  });
});
