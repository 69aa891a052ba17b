import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import { readTables } from '../../../src-main/import/formats/registry.ts';
import { openFile } from '../../../src-main/import/source.ts';
import { scratchFile } from '../../support/scratch.ts';
import { tripsOf } from '../reading.ts';
import { parquetOf, readAll, someTrips } from './containers.ts';

test.each([
  [true, '2024-04-30T08:00'],
  [false, '2024-04-30T06:00'],
])('with isAdjustedToUTC %s, 08:00 in a Warsaw workspace is %s UTC', async (isAdjustedToUTC, utc) => {
  const time = { type: 'INT64', logical_type: { type: 'TIMESTAMP', isAdjustedToUTC, unit: 'MICROS' } };
  const schema = [
    { name: 'root', num_children: 4 },
    { name: 'start_time', ...time },
    { name: 'end_time', ...time },
    { name: 'origin', num_children: 1 },
    { name: 'id', type: 'INT64' },
    { name: 'destination', type: 'FLOAT' },
  ].map((element) => ({ repetition_type: 'OPTIONAL', ...element }));
  const micros = BigInt(Date.UTC(2024, 3, 30, 8)) * 1000n;
  const columnData = [
    { name: 'start_time', data: [micros, null] },
    { name: 'end_time', data: [micros, micros] },
    { name: 'origin', data: [{ id: 9007199254740993n }, null] },
    { name: 'destination', data: [5379.1, 1] },
  ];
  const [reading] = await readAll(Buffer.from(parquetWriteBuffer({ schema, columnData } as never)), 'Europe/Warsaw');
  expect(tripsOf(reading)).toEqual([[utc, utc, '9007199254740993', '5379.1']]);
  expect(reading.rejected).toMatchObject([{ line: 2 }]);
});

test('columns that are not wanted are left unread', async () => {
  const [table] = await readTables(await openFile(scratchFile('trips', parquetOf(someTrips(45)))));
  table.keepOnly([2]);
  const rows = (await Array.fromAsync(table.batches('read'))).flat();
  expect(rows.at(-1)).toEqual({ line: 45, cells: ['', '', 'Zone 2', ''] });
});
