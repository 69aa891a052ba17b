import { counted } from '../../model/words.ts';
import type { Position, Zone } from '../../model/zone.ts';
import { parseDegrees } from '../cells/number.ts';
import { quoted } from '../cells/text.ts';
import { centroid } from '../centroid.ts';
import type { ZoneColumns } from '../columns/layout.ts';
import type { Row } from '../table.ts';
import { correctPositions, parsePosition } from './positions.ts';
import { BadRow, type Context, optionalCell, requiredCell, type RowReader } from './row-reader.ts';

export function zoneReader(columns: ZoneColumns, context: Context): RowReader {
  const zones = new Map<string, Zone>();
  return {
    add(row) {
      const id = requiredCell(row, columns.id, "zone's id or name");
      const position = positionOf(row, columns);
      const { outline } = row;
      const known = zones.get(id);
      if (known?.outline && outline) {
        known.outline = [...known.outline, ...outline];
        known.position = centroid(known.outline);
        return;
      }
      if (known) throw new BadRow(`The zone ${quoted(id)} is already listed.`);
      const name = optionalCell(row, columns.name) || id;
      zones.set(id, { id, name, ...(position && { position }), ...(outline && { outline }) });
    },
    finish() {
      const unplaced = [...zones.values()].filter((zone) => !zone.position).length;
      if (unplaced > 0 && columns.lat !== undefined)
        context.notes.push(`${counted(unplaced, 'zone has', 'zones have')} no position: blank or 0,0.`);
      return { kind: 'zones', zones: correctPositions([...zones.values()], context) };
    },
  };
}

function positionOf(row: Row, columns: ZoneColumns): Position | undefined {
  const [lat, lon] = [optionalCell(row, columns.lat), optionalCell(row, columns.lon)];
  if ([lat, lon].every((text) => !text || parseDegrees(text) === 0) && !row.outline) return undefined;
  const position = parsePosition(lat, lon);
  if (position || (row.outline && Number(lat) === 0 && Number(lon) === 0)) return position;
  throw new BadRow(`${quoted(lat)}, ${quoted(lon)} is not a latitude and longitude in degrees (WGS 84).`);
}
