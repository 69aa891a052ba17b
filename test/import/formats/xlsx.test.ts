import { expect, test } from 'vitest';
import { read, tripsOf } from '../reading.ts';
import { HEADER, readAll, workbook } from './containers.ts';

test('dates are wall-clock times, and every sheet that holds a table is read', async () => {
  const readings = await readAll(
    await workbook({
      Cover: [['Monthly report']],
      Trips: [
        ['April'],
        [],
        HEADER,
        [new Date('2024-04-30T08:00Z'), new Date('2024-05-01T00:00Z'), 1, 2],
        ['soon', 'later', 1, 2],
      ],
      Stations: [
        ['id', 'name', 'lat', 'lon'],
        [1, 'Harbour', 51.1, 17],
      ],
    }),
    'Europe/Warsaw',
  );
  expect(readings.map(({ file }) => file)).toEqual(['export.dat (Trips)', 'export.dat (Stations)']);
  expect(tripsOf(readings[0])).toEqual([['2024-04-30T06:00', '2024-04-30T22:00', '1', '2']]);
  expect(readings[0].rejected).toMatchObject([{ line: 5 }]);
  expect(readings[0].notes.join()).toMatch(/Passed over.*Cover/);
});

test('numeric ids are the text that the sheet shows, but positions are not rounded', async () => {
  const ids = [{ value: 42, format: '00000' }, { value: 5379.1, format: '0.00' }, 5379.1, 0.1 + 0.2];
  const rows = ids.map((id) => [id, { value: 51.12345, format: '0.00' }, 17]);
  const { zones } = await read(await workbook({ Zones: [['id', 'lat', 'lon'], ...rows] }));
  expect(zones.map(({ id }) => id)).toEqual(['00042', '5379.10', '5379.1', '0.3']);
  expect(zones[0].position).toEqual({ lat: 51.12345, lon: 17 });
});

test("a roster's times of day read as they do from CSV", async () => {
  const at = (hours) => ({ value: hours / 24, format: 'hh:mm' });
  const [sheet] = await readAll(
    await workbook({
      Roster: [
        ['relocator', 'start', 'end'],
        ['Early 1', at(6.5), at(14)],
        ['Late 1', at(16), at(24)],
      ],
    }),
  );
  const [text] = await readAll('relocator,start,end\nEarly 1,06:30,14:00\nLate 1,16:00,24:00');
  expect(sheet).toEqual(text);
});

test('an old workbook is refused', async () => {
  await expect(readAll(Buffer.from('d0cf11e0a1b11ae10000', 'hex'))).rejects.toThrow(
    /old Excel file.*Save it as \.xlsx/,
  );
});
