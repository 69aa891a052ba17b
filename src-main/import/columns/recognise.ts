import { InputError } from '../../model/errors.ts';
import { listed } from '../../model/words.ts';
import { quoted } from '../cells/text.ts';
import type { Row, Table } from '../table.ts';
import { Header } from './header.ts';
import type { Layout } from './layout.ts';
import { meaningOf } from './meaning.ts';
import { positionColumns, startColumns, zoneColumns } from './place-columns.ts';
import { shiftColumns } from './shift-columns.ts';
import { matrixColumns, travelTimeColumns } from './travel-time-columns.ts';
import { tripColumns, tripParts } from './trip-columns.ts';
import type { Sense } from './vocabulary.ts';

/** The most demanding first: a table of trips also has all that a table of travel times needs. */
const KINDS = [matrixColumns, tripColumns, shiftColumns, travelTimeColumns, startColumns, zoneColumns];
const MOST_TITLE_ROWS = 30;

/** Finds the header, and tells from its names and the values below what the table holds and in which columns. */
export function recognise(table: Table): Layout {
  const top = table.sample.slice(0, MOST_TITLE_ROWS);
  if (top.length === 0) throw new InputError(`${table.file} is empty. Export it again.`);
  const headerAt = (row: Row): Header => new Header(row, table.sample.slice(top.indexOf(row) + 1));
  const likeliestFirst = top.toSorted((a, b) => knownNames(b) - knownNames(a));

  for (const row of likeliestFirst) {
    // Below the likeliest header, a poorer one is a row of values, unless it is a matrix's, which needs no names.
    const isPoorer = row.line > likeliestFirst[0].line && knownNames(row) < knownNames(likeliestFirst[0]);
    const kinds = isPoorer ? [matrixColumns] : KINDS;
    for (const columnsOf of kinds) {
      const header = headerAt(row);
      const columns = columnsOf(header);
      if (columns)
        return { headerLine: row.line, header: header.columns.map(({ name }) => name), columns, notes: header.notes };
    }
  }
  throw new InputError(`${table.file} ${whatIsMissing(headerAt(likeliestFirst[0]))}`);
}

/** Names that are partly known count half. */
function knownNames(row: Row): number {
  const known = row.cells
    .slice(0, 100)
    .map(meaningOf)
    .filter(({ senses }) => senses.size > 0);
  return known.reduce((sum, { unknown }) => sum + (unknown === 0 ? 1 : 0.5), 0);
}

function whatIsMissing(header: Header): string {
  const { start, end, origin, destination } = tripParts(header);
  const says = (...senses: Sense[]): boolean => header.columns.some((column) => column.says(...senses));

  if (start && end && positionColumns(header, 'start') && positionColumns(header, 'end'))
    return 'gives the places of its trips only as coordinates. Export it with a station or zone for each start and end.';
  if (!start && !destination && says('person', 'break'))
    return 'looks like a roster, but a roster needs the columns relocator, start and end, with times such as 06:30. Add or rename the columns.';
  if ((start && end) || (origin && destination) || (start && (origin ?? destination))) {
    const missing = [
      { found: origin, what: 'origin', example: 'start_station' },
      { found: destination, what: 'destination', example: 'end_station' },
      { found: start, what: 'readable start time', example: 'start_time' },
      { found: end, what: 'readable end time', example: 'end_time' },
    ].filter(({ found }) => !found);
    const times = start && end ? '' : ', with times such as 2024-04-30 17:05';
    const cause = `looks like trips, but has no ${missing.map(({ what }) => what).join(' and no ')}.`;
    const remedy = `Export it with ${listed(missing.map(({ example }) => quoted(example)))} or the like${times}.`;
    return `${cause} ${remedy}${start ? '' : ' Travel times need the columns from, to and minutes.'}`;
  }
  if (positionColumns(header))
    return 'has positions, but no id or name for each zone. Add a column or property "name".';
  return (
    'has no header that names trips, zones, travel times, start positions or shifts. Put column names above the ' +
    'rows, such as start_time, end_time, origin, destination; id, name, lat, lon; from, to, minutes; ' +
    'zone, vehicles; or relocator, start, end.'
  );
}
