import type { HexagonGrid } from '../model/hexagons.ts';
import type { Mapping } from '../model/mapping.ts';
import type { Zone } from '../model/zone.ts';
import type { ReportProgress } from '../model/progress.ts';
import type { Reading } from '../model/reading.ts';
import { TimeZone } from '../model/time-zone.ts';
import { recognise } from './columns/recognise.ts';
import { readTables } from './formats/registry.ts';
import { readRows } from './rows/read-rows.ts';
import { openFile } from './source.ts';

export interface ReadOptions {
  /** For times that do not say which zone they are in. */
  timeZone: string;
  onProgress?: ReportProgress;
  mappingFor?: (headerKey: string) => Mapping | undefined;
  /** The workspace's, and those read earlier in this import. */
  zones?: Zone[];
  /** The workspace's grid, if it has one. */
  hexagons?: HexagonGrid;
  /** The width of the cells, should a new grid be needed. */
  hexagonKm?: number;
}

/**
 * Bytes -> tables -> recognised columns -> checked rows: one reading for each table in the file.
 * Throws `InputError` if the file cannot be used at all, and whatever `onProgress` throws.
 */
export async function readFile(path: string, options: ReadOptions): Promise<Reading[]> {
  const timeZone = TimeZone.named(options.timeZone);
  const source = await openFile(path, options.onProgress);
  const readings: Reading[] = [];
  for (const table of await readTables(source))
    readings.push(table.reading ?? (await readRows(table, recognise(table), timeZone)));
  return readings;
}
