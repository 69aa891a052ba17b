import { InputError } from '../../model/errors.ts';
import type { Source } from '../source.ts';
import type { Format, Table } from '../table.ts';
import { csv } from './csv.ts';
import { geoJson } from './geojson.ts';

/** The first that matches reads the file. Any text passes for CSV, so that comes last. */
const FORMATS: Format[] = [geoJson, csv];

export function readTables(source: Source): Promise<Table[]> {
  const format = FORMATS.find((candidate) => candidate.matches(source));
  if (format) return format.tables(source);
  const remedy = source.head.toString('latin1', 0, 2) === 'PK' ? 'Unpack it if it is a zip file, or save' : 'Save';
  throw new InputError(`${source.file} is not a CSV or GeoJSON file. ${remedy} it as CSV.`);
}
