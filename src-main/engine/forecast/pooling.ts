import { ZoneCurves } from './zone-curves.ts';

/** From wide to narrow: minutes each side. */
const REACHES = [120, 30];
const CITY_REACH = 15;
/** A stretch of a zone's day speaks for itself as much as its surroundings do once it holds this many trips. */
const TRIPS_TO_BELIEVE = 15;

/**
 * Smooths mean counts, at [zone x minutes + minute], that come from about `days` days. Each zone starts with the shape
 * of the whole city's day, and bends towards its own counts as far as they are many enough to be believed.
 */
export function pooled(counts: Float64Array, zones: number, days: number): Float64Array {
  const seen = new ZoneCurves(counts, zones);
  const { minutes } = seen;
  const cityCounts = new Float64Array(minutes);
  for (let at = 0; at < counts.length; at++) cityCounts[at % minutes] += counts[at];
  const city = new ZoneCurves(cityCounts, 1).smoothed(CITY_REACH);
  const cityTotal = Math.max(city.between(0, 0, minutes), Number.MIN_VALUE);

  const rates = new Float64Array(counts.length);
  for (let zone = 0, at = 0; zone < zones; zone++) {
    const share = seen.between(zone, 0, minutes) / cityTotal;
    for (let minute = 0; minute < minutes; minute++) rates[at++] = share * city.between(0, minute, minute + 1);
  }
  const prior = TRIPS_TO_BELIEVE / days;
  for (const reach of REACHES) {
    const expected = new ZoneCurves(rates, zones);
    for (let zone = 0, at = 0; zone < zones; zone++) {
      for (let minute = 0; minute < minutes; minute++) {
        rates[at++] *= (seen.around(zone, minute, reach) + prior) / (expected.around(zone, minute, reach) + prior);
      }
    }
  }
  // What a zone gains or loses over the day is the difference of two such curves, so their totals must stay true.
  const bent = new ZoneCurves(rates, zones);
  for (let zone = 0; zone < zones; zone++) {
    const scale = seen.between(zone, 0, minutes) / Math.max(bent.between(zone, 0, minutes), Number.MIN_VALUE);
    for (let at = zone * minutes; at < (zone + 1) * minutes; at++) rates[at] *= scale;
  }
  return rates;
}
