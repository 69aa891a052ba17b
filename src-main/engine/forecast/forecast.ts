import { type Day, isWeekend } from '../../model/day.ts';
import type { Requests } from '../../model/scenario.ts';
import { ZoneCurves } from './zone-curves.ts';

const SMOOTHING_MINUTES = 30;

export interface PastDay {
  day: Day;
  requests: Requests;
}

export interface Forecast {
  /** The days it was made from. */
  days: PastDay[];
  requests: ZoneCurves;
  /** Of trips that end in each zone, whenever they began. Made when first used, as not every policy needs it. */
  arrivals(): Arrivals;
}

export interface Arrivals {
  counts: ZoneCurves;
  /** The share of trips that last at most so many minutes. */
  endedWithin: Float64Array;
}

/** Earlier weekdays for a weekday, and weekends for a weekend; any earlier day if there is none of its kind. */
export function comparableDays<T extends { day: Day }>(day: Day, history: T[]): T[] {
  const alike = history.filter((past) => isWeekend(past.day) === isWeekend(day));
  return alike.length > 0 ? alike : history;
}

/** The days' mean count in each zone and minute, averaged over 30 minutes each side. */
export function averageOf(days: PastDay[], zones: number, minutes: number): Forecast {
  function curves(place: 'origin' | 'destination', time: 'start' | 'end'): ZoneCurves {
    const counts = new Float64Array(zones * minutes);
    for (const { requests } of days)
      ZoneCurves.tally(counts, minutes, requests[place], requests[time], 1 / days.length);
    return new ZoneCurves(counts, zones).smoothed(SMOOTHING_MINUTES);
  }
  let arrivals: Arrivals | undefined;
  return {
    days,
    requests: curves('origin', 'start'),
    arrivals: () => (arrivals ??= { counts: curves('destination', 'end'), endedWithin: endedWithin(days, minutes) }),
  };
}

export function endedWithin(days: PastDay[], minutes: number): Float64Array {
  const counts = new Float64Array(minutes + 1);
  for (const { requests } of days) {
    for (let trip = 0; trip < requests.start.length; trip++)
      counts[Math.min(minutes, requests.end[trip] - requests.start[trip])]++;
  }
  for (let minute = 1; minute <= minutes; minute++) counts[minute] += counts[minute - 1];
  return counts.map((count) => count / Math.max(1, counts[minutes]));
}

/** Expected arrivals between two minutes, of trips that begin from `now` on. Those under way are known, and left out. */
export function arrivalsOfNewTrips(forecast: Forecast, zone: number, now: number, from: number, until: number): number {
  const { counts, endedWithin } = forecast.arrivals();
  let expected = 0;
  for (let minute = from; minute < until; minute++)
    expected += counts.between(zone, minute, minute + 1) * endedWithin[minute - now];
  return expected;
}
