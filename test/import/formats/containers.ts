// Trips written in each container. A trip is [start, end, origin, destination], with its times as instants.
import { brotliCompressSync, gzipSync, zstdCompressSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';
import Papa from 'papaparse';
import writeWorkbook from 'write-excel-file/node';
import { readFile } from '../../../src-main/import/read-file.ts';
import { scratchFile } from '../../support/scratch.ts';

export const HEADER = ['start_time', 'end_time', 'origin', 'destination'];

export const readAll = (content, timeZone = 'UTC') => readFile(scratchFile('export.dat', content), { timeZone });

export function zip(files, level: 0 | 6 = 6) {
  const entries = Object.entries<string | Buffer>(files).map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level, mtime: '2024-01-01' }));
}

/** From { sheet name: rows }. */
export function workbook(sheets) {
  const cell = (value) => (value instanceof Date ? { value, format: 'dd/mm/yyyy hh:mm' } : value);
  const all = Object.entries<unknown[][]>(sheets).map(([sheet, rows]) => ({
    sheet,
    data: rows.map((row) => row.map(cell)),
  }));
  return writeWorkbook(all).toBuffer();
}

export function parquetOf(trips, options = {}) {
  const columnData = HEADER.map((name, field) => ({
    name,
    type: field < 2 ? ('TIMESTAMP' as const) : ('STRING' as const),
    data: trips.map((trip) => (field < 2 ? new Date(trip[field]) : trip[field])),
  }));
  return Buffer.from(parquetWriteBuffer({ columnData, rowGroupSize: 20, ...options }));
}

const dated = (trips) => trips.map(([start, end, ...places]) => [new Date(start), new Date(end), ...places]);
const csv = (trips) => Papa.unparse([HEADER, ...dated(trips)]);
const records = (trips) => dated(trips).map((trip) => Object.fromEntries(HEADER.map((name, at) => [name, trip[at]])));
const nested = ([start, end, from, to]) => ({
  start: { time: start, station: { id: from } },
  end: { time: end, station: { id: to } },
});
const packedBy = (codec, pack) => (trips) =>
  parquetOf(trips, { codec, compressors: { [codec]: (bytes) => pack(bytes) } });

export const CONTAINERS = {
  CSV: csv,
  gzip: (trips) => gzipSync(csv(trips)),
  zip: (trips) => zip({ 'trips.csv': csv(trips) }),
  'gzip in a zip in a zip': (trips) => zip({ 'a.zip': zip({ 'trips.gz': gzipSync(csv(trips)) }, 0) }),
  XLSX: (trips) => workbook({ Trips: [HEADER, ...dated(trips)] }),
  'XLSX in a zip': async (trips) => zip({ 'trips.xlsx': await CONTAINERS.XLSX(trips) }),
  'Parquet, plain': (trips) => parquetOf(trips, { codec: 'UNCOMPRESSED' }),
  'Parquet, Snappy': (trips) => parquetOf(trips),
  'Parquet, gzip': packedBy('GZIP', gzipSync),
  'Parquet, Brotli': packedBy('BROTLI', brotliCompressSync),
  'Parquet, Zstandard': packedBy('ZSTD', zstdCompressSync),
  'Parquet in a zip': (trips) => zip({ 'trips.parquet': parquetOf(trips) }),
  JSON: (trips) => JSON.stringify(records(trips), null, 2),
  'nested JSON': (trips) => JSON.stringify({ count: trips.length, result: { rentals: trips.map(nested) } }),
  'JSON rows': (trips) => JSON.stringify([HEADER, ...dated(trips)]),
  'JSON Lines': (trips) =>
    records(trips)
      .map((record) => JSON.stringify(record))
      .join('\n'),
};

export const someTrips = (count) =>
  Array.from({ length: count }, (_, trip) => {
    const start = Date.UTC(2024, 3, 30, 8, trip);
    return [start, start + 600_000, `Zone ${trip % 3}`, `Zone ${trip % 5}`];
  });

export const plainTrips = ({ trips }) =>
  [...trips.start].map((start, at) => [
    start,
    trips.end[at],
    trips.zoneIds[trips.origin[at]],
    trips.zoneIds[trips.destination[at]],
  ]);

export const gbfs = (data, version = '3.0') =>
  JSON.stringify({ last_updated: 1714464000, ttl: 60, version, data }, null, 1);

const point = (timestamp, lat, lon) => ({
  type: 'Feature',
  properties: { timestamp },
  geometry: { type: 'Point', coordinates: [lon, lat] },
});

/** Here a trip's places are [lat, lon]. */
export const MDS = {
  '1.2': (trips) => ({
    version: '1.2.0',
    data: {
      trips: trips.map(([start, end, from, to]) => ({
        device_id: 'd1',
        vehicle_id: 'WX 123',
        start_time: start,
        end_time: end,
        route: {
          type: 'FeatureCollection',
          features: [point(end + 1, to[0], to[1]), point(start, from[0], from[1]), point(end, 1, 1)],
        },
      })),
    },
  }),
  '2.0': (trips) => ({
    version: '2.0.0',
    trips: trips.map(([start, end, from, to]) => ({
      device_id: 'd1',
      start_time: start,
      end_time: end,
      start_location: { lat: from[0], lng: from[1] },
      end_location: { lat: to[0], lng: to[1] },
    })),
  }),
};
