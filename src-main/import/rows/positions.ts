import { counted, listed } from '../../model/words.ts';
import { distanceKm, type Position, type Zone } from '../../model/zone.ts';
import { median, parseDegrees } from '../cells/number.ts';
import type { Context } from './row-reader.ts';

/** Degrees that may still be the wrong way round. 0,0 is what systems write for "unknown". */
export function parsePosition(latText: string, lonText: string): Position | undefined {
  const [lat, lon] = [parseDegrees(latText), parseDegrees(lonText)];
  if (lat === undefined || lon === undefined || (lat === 0 && lon === 0)) return undefined;
  const [smaller, larger] = [Math.abs(lat), Math.abs(lon)].sort((a, b) => a - b);
  return smaller <= 90 && larger <= 180 ? { lat, lon } : undefined;
}

/** Puts right latitudes and longitudes that are swapped, in the whole file or in a few of its rows, and notes it. */
export function correctPositions(zones: Zone[], { timeZone, notes }: Context): Zone[] {
  const positions = zones.flatMap((zone) => zone.position ?? []);
  if (positions.length === 0) return zones;
  const written = { lat: median(positions.map(({ lat }) => lat)), lon: median(positions.map(({ lon }) => lon)) };
  const allSwapped = looksSwapped(written, timeZone.name);
  const middle = allSwapped ? swap(written) : written;

  const isSwapped = ({ position }: Zone): boolean => {
    if (!position) return false;
    if (Math.abs(position.lon) > 90 || Math.abs(position.lat) > 90) return Math.abs(position.lat) > 90;
    const [asWritten, otherWay] = [distanceKm(position, middle), distanceKm(swap(position), middle)];
    return allSwapped ? otherWay <= asWritten : asWritten > 1000 && otherWay < 200;
  };
  const swapped = zones.filter(isSwapped);
  if (swapped.length > 0) {
    const which = allSwapped ? counted(swapped.length, 'zone') : listed(swapped.map((zone) => zone.name));
    notes.push(`Latitude and longitude appear swapped for ${which}, and were read the other way round.`);
  }
  return zones.map((zone) => (isSwapped(zone) ? swapZone(zone) : zone));
}

/** Swapped, the Americas and East Asia land near or beyond a pole, and Europe in and around the Arabian Sea. */
function looksSwapped({ lat, lon }: Position, timeZone: string): boolean {
  const isInhabited = (latitude: number): boolean => latitude > -56 && latitude < 72;
  if (!isInhabited(lat)) return isInhabited(lon);
  return lat > -10 && lat < 24 && lon > 40 && lon < 71 && !/^(Africa|Asia|Indian)\//.test(timeZone);
}

function swap({ lat, lon }: Position): Position {
  return { lat: lon, lon: lat };
}

function swapZone(zone: Zone): Zone {
  const outline = zone.outline?.map((polygon) => polygon.map((ring) => ring.map(([x, y]): [number, number] => [y, x])));
  return { ...zone, position: zone.position && swap(zone.position), ...(outline && { outline }) };
}
