import { minuteAt } from '../model/clock.ts';
import { InputError } from '../model/errors.ts';
import type { Requests, Scenario } from '../model/scenario.ts';
import { type Shift, shiftFaults } from '../model/shift.ts';
import { sum } from '../model/statistics.ts';
import type { TravelMatrix } from '../model/travel.ts';
import { counted } from '../model/words.ts';
import type { ZoneStock } from '../model/zone.ts';
import { Evidence } from './evidence.ts';
import { comparableDays } from './forecast/day-weights.ts';
import { mostTripsAtOnce, spreadByDemand, vehiclesSeen } from './start-positions.ts';
import { completeTravelTimes, hasGaps } from './travel-times.ts';
import { bestStart } from './whole-day/best-start.ts';
import type { RunInputs } from '../model/run.ts';

/** A night crew works for the morning after it. */
const MORNING_MINUTES = 240;

export function scenarioOf(evidence: Evidence): Scenario {
  const { clock, inputs, zoneList } = evidence;
  if (zoneList.zones.length === 0) throw new InputError('There are no zones to plan for. Import trips first.');
  const shifts = checkedShifts(evidence);
  const lastShiftEnd = Math.max(0, ...shifts.map((shift) => minuteAt(clock, shift.end)));
  const overnight = inputs.mode === 'printed' && lastShiftEnd > clock.minutes;
  return {
    clock,
    minutes: overnight ? lastShiftEnd + MORNING_MINUTES : clock.minutes,
    zones: zoneList.zones,
    travel: travelTimes(evidence),
    start: inputs.start ? givenStart(evidence, inputs.start) : placedStart(evidence),
    shifts,
    settings: inputs.settings,
  };
}

function checkedShifts(evidence: Evidence): Shift[] {
  const { inputs, zoneList } = evidence;
  return inputs.shifts.map((shift) => {
    const where = `The shift of ${shift.relocator || 'a relocator'}`;
    const [fault] = shiftFaults(shift, inputs.shifts);
    if (fault) throw new InputError(`${where} cannot be worked. ${fault} Correct the roster.`);
    if (!shift.startZone) return shift;
    const zone = zoneList.find(shift.startZone, where);
    if (zone === undefined)
      evidence.warn(`${where} starts in a zone that is left out, so it starts at its first pickup.`);
    return { ...shift, startZone: zone === undefined ? undefined : zoneList.zones[zone].id };
  });
}

/** The driving times that a run with these inputs would use. */
export function travelTimesOf(inputs: RunInputs): { zoneIds: string[]; travel: TravelMatrix } {
  const evidence = new Evidence(inputs);
  const { zones } = evidence.zoneList;
  const days = evidence.pastDays(inputs.history).map((past) => past.requests);
  return { zoneIds: zones.map((zone) => zone.id), travel: completeTravelTimes(zones, inputs.travelTimes, days) };
}

function travelTimes(evidence: Evidence): TravelMatrix {
  const { inputs, zoneList } = evidence;
  const days = (): Requests[] =>
    inputs.history.length > 0
      ? evidence.pastDays(inputs.history).map((past) => past.requests)
      : [evidence.peek("Driving times were estimated from the day's own trips.")];
  const travel = completeTravelTimes(
    zoneList.zones,
    inputs.travelTimes,
    hasGaps(zoneList.zones, inputs.travelTimes) ? days() : [],
  );
  const estimated = travel.source.filter((source, pair) => source > 0 && pair % (travel.zones + 1) !== 0).length;
  const pairs = counted(travel.zones * (travel.zones - 1), 'pair');
  evidence.note(
    'Driving times',
    estimated === 0 ? 'As imported.' : `Estimated for ${estimated.toLocaleString('en-US')} of ${pairs} of zones.`,
  );
  return travel;
}

function givenStart(evidence: Evidence, given: ZoneStock[]): Int32Array {
  const start = new Int32Array(evidence.zoneList.zones.length);
  for (const { zone, vehicles } of given) {
    const index = evidence.zoneList.find(zone, 'The list of start positions');
    if (index !== undefined) start[index] += vehicles;
  }
  const leftOut = sum(given.map((stock) => stock.vehicles)) - sum(start);
  if (leftOut > 0) evidence.warn(`${counted(leftOut, 'car')} in zones that are left out cannot be used.`);
  evidence.note('Start positions', `${counted(sum(start), 'car')}, as given.`);
  return start;
}

function placedStart(evidence: Evidence): Int32Array {
  const { day, history, settings, trips } = evidence.inputs;
  const days =
    history.length > 0 && settings.forecast === 'history'
      ? evidence.pastDays(comparableDays(day, history, evidence.inputs.marks)).map((past) => past.requests)
      : [evidence.peek("The cars were placed for the day's own trips.")];
  if (settings.fleet !== undefined) {
    evidence.note('Start positions', `${counted(settings.fleet, 'car')}, placed where they serve most trips.`);
    return bestStart(settings.fleet, evidence.zoneList.zones.length, days, evidence.clock.minutes);
  }
  let fleet = vehiclesSeen(history.length > 0 || !trips ? history : [{ day, trips }]);
  if (fleet === 0) {
    fleet = 2 * Math.max(...days.map(mostTripsAtOnce));
    evidence.warn(
      `The fleet size is a guess: ${counted(fleet, 'car')}, twice the most trips under way at once. Set the real one.`,
    );
  }
  evidence.note('Start positions', `${counted(fleet, 'car')}, assumed to be spread like demand.`);
  return spreadByDemand(fleet, evidence.zoneList.zones.length, days);
}
