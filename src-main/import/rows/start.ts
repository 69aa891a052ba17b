import type { ZoneStock } from '../../model/zone.ts';
import { parseNumber, readsTwoWays } from '../cells/number.ts';
import { quoted } from '../cells/text.ts';
import type { StartColumns } from '../columns/layout.ts';
import { BadRow, requiredCell, type RowReader } from './row-reader.ts';

export function startReader(columns: StartColumns): RowReader {
  const stocks = new Map<string, ZoneStock>();
  return {
    add(row) {
      const zone = requiredCell(row, columns.zone, 'zone');
      const text = requiredCell(row, columns.vehicles, 'number of vehicles');
      // Vehicles are whole, so 1.200 can only be 1200; but 2.000 may be 2.
      if (readsTwoWays(text) && text.endsWith('000'))
        throw new BadRow(`${quoted(text)} could be units or thousands. Write it without a separator.`);
      const vehicles = parseNumber(text, true);
      if (vehicles === undefined || !Number.isSafeInteger(vehicles) || vehicles < 0)
        throw new BadRow(`${quoted(text)} is not a number of vehicles.`);
      if (stocks.has(zone)) throw new BadRow(`The zone ${quoted(zone)} is already listed.`);
      stocks.set(zone, { zone, vehicles });
    },
    finish: () => ({ kind: 'start', start: [...stocks.values()] }),
  };
}
