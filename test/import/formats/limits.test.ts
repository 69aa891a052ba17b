import { createHash } from 'node:crypto';
import { truncateSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { parquetMetadata } from 'hyparquet';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../src-main/import/formats/limits.ts';
import { checkIndex } from '../../../src-main/import/formats/parquet-checks.ts';
import { readFile } from '../../../src-main/import/read-file.ts';
import { scratchFile } from '../../support/scratch.ts';
import { parquetOf, readAll, someTrips, workbook, zip } from './containers.ts';

const table = 'zone,vehicles\nA,1';
const noise = (size) => createHash('shake128', { outputLength: size }).digest();
const numbered = (count, value) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}`, value]));

/** An archive whose index gives each file this unpacked size. */
function claiming(archive, size) {
  for (let at = 0; (at = archive.indexOf('PK\x01\x02', at + 1)) > 0;) archive.writeUInt32LE(size, at + 24);
  return archive;
}

async function withCellAt(column, row) {
  const parts = unzipSync(await workbook({ Sheet: [['zone', 'vehicles']] }));
  const sheet = Buffer.from(parts['xl/worksheets/sheet1.xml']).toString();
  const far = `<row r="${row}"><c r="${column}${row}"><v>1</v></c></row></sheetData>`;
  return zip({ ...parts, 'xl/worksheets/sheet1.xml': sheet.replace('</sheetData>', far) });
}

test.each([
  ['a zip that unpacks to too much', () => claiming(zip({ a: table }), 1e9), /more than 200 times its size/],
  ['a zip that holds more than it claims', () => claiming(zip({ a: table }), 5), /damaged/],
  [
    'a gzip bomb',
    () => Buffer.concat(new Array(300).fill(gzipSync('a'.repeat(2 ** 20)))),
    /more than 200 times its size/,
  ],
  ['too many files', () => zip(numbered(1001, table)), /more than 1,000 files/],
  ['a zip in a zip in a zip', () => zip({ a: zip({ b: zip({ c: table }) }) }), /inside 2 other zip files/],
  [
    'a large workbook',
    () => claiming(zip({ 'xl/workbook.xml': '', 'xl/styles.xml': '', padding: noise(2e6) }), 1.1e8),
    /larger than 200 MB/,
  ],
  ['a far-off cell', () => withCellAt('ZZ', 1_000_000), /more than 30,000,000 cells/],
  ['a wide sheet', () => withCellAt('XFD', 2), /more than 5,000 columns/],
  ['a row that no sheet has', () => withCellAt('A', 4e9), /damaged/],
  ['a wide CSV file', () => 'a,'.repeat(5001), /more than 5,000 columns/],
  ['a wide JSON record', () => JSON.stringify([numbered(5001, 1)]), /more than 5,000 columns/],
  ['deep JSON', () => '['.repeat(1e6), /more than 64 levels/],
  ['deep JSON Lines', () => `{"a":1}\n${'{"a":'.repeat(1e4)}`, /more than 64 levels/],
  ['a long line of JSON Lines', () => `{"a":1}\n{"a":"${'a'.repeat(1e6)}"}\n`, /more than 1,000,000 characters/],
])('%s is refused', async (_, write, message) => {
  await expect(readAll(await write())).rejects.toThrow(message);
});

test('a file that is too large is refused unread', async () => {
  const path = scratchFile('huge.csv', table);
  truncateSync(path, LIMITS.fileBytes + 1);
  await expect(readFile(path, { timeZone: 'UTC' })).rejects.toThrow('huge.csv is larger than 2 GB.');
});

test("a Parquet file's index may not promise too many rows at once", () => {
  const { buffer } = parquetOf(someTrips(3));
  const index = parquetMetadata(buffer);
  index.num_rows = index.row_groups[0].num_rows = 20_000_000n;
  expect(() => checkIndex('trips', index, buffer.byteLength)).toThrow(/more than 10,000,000 rows/);
});
