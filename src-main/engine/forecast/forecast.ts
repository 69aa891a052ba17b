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
}

/** Earlier weekdays for a weekday, and weekends for a weekend; any earlier day if there is none of its kind. */
export function comparableDays<T extends { day: Day }>(day: Day, history: T[]): T[] {
  const alike = history.filter((past) => isWeekend(past.day) === isWeekend(day));
  return alike.length > 0 ? alike : history;
}

/** The days' mean count in each zone and minute, averaged over 30 minutes each side. */
export function averageOf(days: PastDay[], zones: number, minutes: number): Forecast {
  const counts = new Float64Array(zones * minutes);
  for (const { requests } of days) ZoneCurves.tally(counts, minutes, requests.origin, requests.start, 1 / days.length);
  return { days, requests: new ZoneCurves(counts, zones).smoothed(SMOOTHING_MINUTES) };
}
