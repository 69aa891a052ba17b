import type { Header } from './header.ts';
import type { MatrixColumns, TravelTimeColumns } from './layout.ts';
import { routeColumns } from './place-columns.ts';
import { durationColumn } from './trip-columns.ts';

export function travelTimeColumns(header: Header): TravelTimeColumns | undefined {
  // Trips whose times could not be read must not pass for travel times.
  const isOfTrips = header.columns.some(
    (column) =>
      column.says('date') ||
      (column.says('time') && column.says('start', 'end')) ||
      (column.says('id') && column.says('trip', 'vehicle') && !column.says('place')) ||
      (!column.says('place', 'id') && column.holds('dateTime')),
  );
  const { origin, destination } = routeColumns(header);
  const duration = durationColumn(header);
  if (isOfTrips || !origin || !destination || !duration) return undefined;
  if (!duration.unit && duration.holds('number'))
    header.notes.push('The travel times name no unit and were read as minutes.');
  const unit = duration.unit ?? 'minutes';
  return { kind: 'travel-times', from: origin.id, to: destination.id, duration: { column: duration.index, unit } };
}

/** A square of numbers with the same zones along the top as down the side. */
export function matrixColumns(header: Header): MatrixColumns | undefined {
  const [corner, ...others] = header.columns;
  const destinations = others.filter((column) => column.name);
  const names = new Set(destinations.map((column) => column.name));
  const shared = new Set(corner.values.filter((origin) => names.has(origin))).size;
  if (shared < 2 || shared <= corner.values.length / 2) return undefined;
  if (!destinations.slice(0, 5).every((column) => column.isBlank || column.holds('duration'))) return undefined;
  const unit = corner.unit ?? 'minutes';
  header.notes.push(`The table was read as travel times in ${unit}, from each row's zone to each column's.`);
  return { kind: 'travel-matrix', unit };
}
