import type { Source } from '../source.ts';
import type { Format, Table } from '../table.ts';
import { isZip } from './archive.ts';
import { csv } from './csv.ts';
import { json } from './json.ts';
import { jsonLines } from './json-lines.ts';
import { parquet } from './parquet.ts';
import { NotATable } from './parts.ts';
import { zipTables } from './zip.ts';

/** The first that matches reads the file. Any text passes for CSV, so that comes last. */
const FORMATS: Format[] = [parquet, jsonLines, json, csv];

/** Excel 97-2003 workbooks and encrypted ones are both kept in Microsoft's compound file. */
const COMPOUND_FILE_MARK = 'd0cf11e0a1b11ae1';

/** `depth` counts the archives around the file. */
export function readTables(source: Source, depth = 0): Promise<Table[]> {
  if (isZip(source)) return zipTables(source, depth + 1, readTables);
  if (source.head.toString('hex', 0, 8) === COMPOUND_FILE_MARK) {
    const cause = 'is an old Excel file (.xls) or is protected by a password';
    throw new NotATable(`${source.file} ${cause}. Save it as .xlsx or CSV, without a password.`);
  }
  const format = FORMATS.find((candidate) => candidate.matches(source));
  if (format) return format.tables(source);
  throw new NotATable(`${source.file} is not a CSV, XLSX, Parquet, JSON or zip file. Save it as CSV.`);
}
