import { type Day, weekdayOf, WEEKDAYS } from '../model/day.ts';
import type { Shift } from '../model/shift.ts';
import type { Workspace } from './workspace.ts';

export interface Roster {
  shifts: Shift[];
  /** The day has no roster of its own, and follows the weekly template. */
  fromTemplate: boolean;
}

export function readRoster(workspace: Workspace, day: Day): Roster {
  const read = workspace.prepare<[string], string>('SELECT shifts FROM rosters WHERE day = ?').pluck();
  const own = read.get(day);
  const shifts = own ?? read.get(WEEKDAYS[weekdayOf(day)]);
  return { shifts: JSON.parse(shifts ?? '[]') as Shift[], fromTemplate: own === undefined && shifts !== undefined };
}

/** `day` is a date, or a weekday's name for the weekly template. */
export function writeRoster(workspace: Workspace, day: string, shifts: Shift[]): void {
  workspace.prepare('INSERT OR REPLACE INTO rosters VALUES (?, ?)').run(day, JSON.stringify(shifts));
}
