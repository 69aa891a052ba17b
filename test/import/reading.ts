import { readFile } from '../../src-main/import/read-file.ts';
import { scratchFile } from '../support/scratch.ts';

/** Reads lines of text, or bytes, from a file whose name gives nothing away. */
export async function read(content, timeZone = 'UTC') {
  const path = scratchFile('export.dat', Array.isArray(content) ? content.join('\n') : content);
  const [reading] = await readFile(path, { timeZone });
  return reading;
}

const iso = (instant) => new Date(instant).toISOString().replace(/(:00)?\.000Z$|Z$/, '');

/** Each trip as [start, end, origin, destination], with its times in UTC. */
export function tripsOf({ trips }) {
  return [...trips.start].map((start, trip) => [
    iso(start),
    iso(trips.end[trip]),
    trips.zoneIds[trips.origin[trip]],
    trips.zoneIds[trips.destination[trip]],
  ]);
}
