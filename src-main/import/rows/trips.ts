import { DAY_MS, HOUR_MS } from '../../model/day.ts';
import { InputError } from '../../model/errors.ts';
import { TripsBuilder } from '../../model/trips.ts';
import type { Zone } from '../../model/zone.ts';
import { parseDuration } from '../cells/duration.ts';
import { areWhole } from '../cells/number.ts';
import { cleanValue, quoted } from '../cells/text.ts';
import { type DateOrder, parseDateTime, parseTimeOfDay, YEAR_LAST } from '../cells/time.ts';
import type { DurationColumn, PlaceColumns, TimeColumns, TripColumns } from '../columns/layout.ts';
import type { Row } from '../table.ts';
import { settleDateOrder } from './date-order.ts';
import { correctPositions, parsePosition } from './positions.ts';
import { BadRow, type Context, optionalCell, requiredCell, type RowReader, sampleValues } from './row-reader.ts';

/** Where one date serves both ends, an earlier end is on the next day, unless that makes the trip longer than this. */
const LONGEST_OVERNIGHT_MS = 12 * HOUR_MS;

export async function tripReader(columns: TripColumns, context: Context): Promise<RowReader> {
  const times = 'time' in columns.end ? [columns.start, columns.end] : [columns.start];
  const order = await settleDateOrder([...new Set(times.map(({ date, time }) => date ?? time))], context);
  const startOf = timeReader(columns.start, 'start', order, context);
  const endOf =
    'time' in columns.end
      ? endReader(columns.start, columns.end, order, context)
      : durationReader(columns.end, context);
  const trips = new TripsBuilder();
  const zones = new Map<string, Zone>();

  return {
    add(row) {
      const start = startOf(row);
      const end = endOf(row, start);
      if (end < start) throw new BadRow('The trip ends before it starts.');
      const origin = requiredCell(row, columns.origin.id, 'origin');
      const destination = requiredCell(row, columns.destination.id, 'destination');
      trips.add(start, end, origin, destination, optionalCell(row, columns.vehicle));
      learnZone(zones, origin, row, columns.origin);
      learnZone(zones, destination, row, columns.destination);
    },
    finish: () => ({ kind: 'trips', trips: trips.build(), zones: correctPositions([...zones.values()], context) }),
  };
}

type ReadInstant = (row: Row, notBefore?: number, daysLater?: number) => number;

function timeReader(
  columns: TimeColumns,
  side: string,
  order: DateOrder | undefined,
  { timeZone }: Context,
): ReadInstant {
  const [dateName, timeName] = [`${side} date`, `${side} time`];
  return (row, notBefore, daysLater = 0) => {
    const timeText = requiredCell(row, columns.time, timeName);
    const dateText = columns.date === undefined ? timeText : requiredCell(row, columns.date, dateName);
    if (!order && YEAR_LAST.test(dateText))
      throw new BadRow(`${quoted(dateText)} is not written like the other dates.`);
    const date = parseDateTime(dateText, order ?? 'day-first');
    if (!date) throw new BadRow(`${quoted(dateText)} is not a date${columns.date === undefined ? ' and time' : ''}.`);
    const time = columns.date === undefined ? date.time : parseTimeOfDay(timeText);
    if (!time) throw new BadRow(`${quoted(timeText)} gives no time of day.`);

    const wallTime = date.midnight + daysLater * DAY_MS + time.sinceMidnight;
    if (time.offset !== undefined) return wallTime - time.offset;
    return columns.utc ? wallTime : timeZone.instant(wallTime, notBefore);
  };
}

type ReadEnd = (row: Row, start: number) => number;

function endReader(start: TimeColumns, end: TimeColumns, order: DateOrder | undefined, context: Context): ReadEnd {
  const read = timeReader(end, 'end', order, context);
  if (end.date === undefined || end.date !== start.date) return read;
  return (row, startTime) => {
    const sameDay = read(row, startTime);
    if (sameDay >= startTime) return sameDay;
    const nextDay = read(row, startTime, 1);
    return nextDay - startTime <= LONGEST_OVERNIGHT_MS ? nextDay : sameDay;
  };
}

function durationReader({ column, unit }: DurationColumn, context: Context): ReadEnd {
  const values = sampleValues(context, column);
  if (values.filter((value) => parseDuration(value, unit) === undefined).length > values.length / 2) {
    throw new InputError(
      `${context.table.file} does not say what unit ${quoted(context.layout.header[column])} is in. Rename the column ` +
        'to duration_seconds, duration_minutes or duration_hours, or export the end times too.',
    );
  }
  const whole = areWhole(values);
  return (row, start) => {
    const text = requiredCell(row, column, 'duration');
    const duration = parseDuration(text, unit, whole);
    if (duration === undefined || duration > 3650 * DAY_MS) throw new BadRow(`${quoted(text)} is not a duration.`);
    return start + duration;
  };
}

/** Keeps the first name and the first position that the trips give for a zone. */
function learnZone(zones: Map<string, Zone>, id: string, { cells }: Row, columns: PlaceColumns): void {
  const known = zones.get(id);
  const wantsName = columns.name !== undefined && (!known || known.name === id);
  const name = wantsName && cleanValue(cells[columns.name ?? columns.id]);
  const position =
    columns.lat !== undefined && columns.lon !== undefined && !known?.position
      ? parsePosition(cleanValue(cells[columns.lat]), cleanValue(cells[columns.lon]))
      : undefined;
  if (!position && (!name || name === known?.name)) return;
  // A copy, as a string cut from the file's text would keep all that text in memory.
  const zone = structuredClone({ id, name: id, ...known, ...(name && { name }), ...(position && { position }) });
  zones.set(zone.id, zone);
}
