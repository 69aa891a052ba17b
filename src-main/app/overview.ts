import { type DaySummary, markCutOff } from '../model/day-summary.ts';
import type { Day } from '../model/day.ts';
import { TimeZone } from '../model/time-zone.ts';
import { listDays } from '../store/days.ts';
import { readProperty } from '../store/properties.ts';
import type { Workspace } from '../store/workspace.ts';

export { readRoster, writeRoster } from '../store/rosters.ts';
export { readZones } from '../store/zones.ts';

export interface Overview {
  today: Day;
  timeZone: string;
  generated: boolean;
  days: (DaySummary & { cutOff: boolean })[];
}

export function todayIn(workspace: Workspace): Day {
  return TimeZone.named(readProperty(workspace, 'timeZone')).dayOf(Date.now());
}

export function overviewOf(workspace: Workspace): Overview {
  return {
    today: todayIn(workspace),
    timeZone: readProperty(workspace, 'timeZone'),
    generated: readProperty(workspace, 'generated'),
    days: markCutOff(listDays(workspace)),
  };
}
