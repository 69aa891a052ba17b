// Two ways to say when. A *minute* counts time elapsed since the day's midnight: the engine uses these.
// A *clock time* is hours x 60 + minutes as the wall clock shows them: people use these.
// They differ only on the days the clocks change. Both run past 1440 into the next day.
import { addDays, type Day, DAY_MINUTES, MINUTE_MS } from './day.ts';
import { TimeZone } from './time-zone.ts';

export interface DayClock {
  day: Day;
  timeZone: string;
  /** The instant the day begins. */
  midnight: number;
  /** 1440, but for the days the clocks change. */
  minutes: number;
}

export function dayClock(day: Day, timeZone: string): DayClock {
  const zone = TimeZone.named(timeZone);
  const midnight = zone.instant(Date.parse(day));
  return {
    day,
    timeZone,
    midnight,
    minutes: Math.round((zone.instant(Date.parse(addDays(day, 1))) - midnight) / MINUTE_MS),
  };
}

export function minuteAt(clock: DayClock, clockTime: number): number {
  const instant = TimeZone.named(clock.timeZone).instant(Date.parse(clock.day) + clockTime * MINUTE_MS);
  return Math.round((instant - clock.midnight) / MINUTE_MS);
}

export function clockTimeAt(clock: DayClock, minute: number): number {
  const wallTime = TimeZone.named(clock.timeZone).wallTime(clock.midnight + minute * MINUTE_MS);
  return (wallTime - Date.parse(clock.day)) / MINUTE_MS;
}

/** HH:MM. The day's end is 24:00; later times start again from 00:01. */
export function formatClockTime(clockTime: number): string {
  const shown = clockTime === DAY_MINUTES ? clockTime : clockTime % DAY_MINUTES;
  return [Math.floor(shown / 60), shown % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

/** What the wall clock shows at a minute of the day. */
export function formatMinute(clock: DayClock, minute: number): string {
  return formatClockTime(clockTimeAt(clock, minute));
}

/** Reads 6:30, 06:30:00, 6.30, 6h30, 6 and 6:30 pm, from 00:00 to 24:00. */
export function parseClockTime(text: string): number | undefined {
  const match = /^(\d{1,2})(?:[:.h](\d\d)(?::\d\d)?|h)?\s*(?:([ap])\.?m\.?)?$/i.exec(text.trim());
  if (!match) return undefined;
  const [hours, minutes, half] = [Number(match[1]), Number(match[2] ?? 0), match[3]?.toLowerCase()];
  if (minutes > 59 || (half && (hours < 1 || hours > 12))) return undefined;
  const clockTime = (half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours) * 60 + minutes;
  return clockTime <= DAY_MINUTES ? clockTime : undefined;
}
