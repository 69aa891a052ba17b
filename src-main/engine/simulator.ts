import type { Decision } from '../model/decision.ts';
import { type Move, NO_RELOCATOR } from '../model/move.ts';
import type { Outcome } from '../model/run.ts';
import type { Requests, Scenario } from '../model/scenario.ts';

/** What a live dispatcher can see. */
export interface Fleet {
  minute: number;
  parked: Int32Array;
  /** Vehicles under way, at [minute of arrival x zones + zone]. Those due after the end are in one last row. */
  arriving: Int32Array;
  /** Moves given out and not yet picked up. */
  pending: Move[];
}

export interface Dispatcher {
  /** Called each minute, after arrivals and before customers. Gives new moves, with pickups from this minute on. */
  dispatch(fleet: Fleet): Move[];
  /** Asked when a customer leaves a zone that has another vehicle: do they tow it along? */
  tows?(origin: number, destination: number): boolean;
  decisions?: Decision[];
}

/** Each minute: vehicles arrive, decisions are taken, customers take vehicles in order, relocators take what is left. */
export function simulateDay(scenario: Scenario, requests: Requests, dispatcher: Dispatcher): Outcome {
  const { origin, destination, start, end } = requests;
  const zones = scenario.zones.length;
  const parked = scenario.start.slice();
  const arriving = new Int32Array((scenario.minutes + 1) * zones);
  const served = new Float32Array(start.length);
  const moves: Move[] = [];
  const moved: number[] = [];
  let pending: Move[] = [];

  function send(from: number, to: number, vehicles: number, arrival: number): void {
    parked[from] -= vehicles;
    arriving[Math.min(arrival, scenario.minutes) * zones + to] += vehicles;
  }

  function pickUp(move: Move): void {
    const vehicles = Math.min(move.vehicles, parked[move.from]);
    send(move.from, move.to, vehicles, move.arrival);
    moves.push(move);
    moved.push(vehicles);
  }

  for (let minute = 0, request = 0; minute < scenario.minutes; minute++) {
    if (minute === scenario.snapshot?.minute) parked.set(scenario.snapshot.parked);
    arrive(parked, arriving, minute);
    const given = dispatcher.dispatch({ minute, parked, arriving, pending });
    if (given.length > 0) pending = pending.concat(given);

    for (; request < start.length && start[request] === minute; request++) {
      const from = origin[request];
      const to = destination[request];
      if (parked[from] === 0) continue;
      send(from, to, 1, end[request]);
      served[request] = 1;
      if (parked[from] > 0 && dispatcher.tows?.(from, to)) {
        pickUp({
          relocator: NO_RELOCATOR,
          from,
          to,
          vehicles: 1,
          leave: minute,
          pickup: minute,
          arrival: end[request],
        });
      }
    }

    if (pending.length === 0) continue;
    for (const move of pending) if (move.pickup === minute) pickUp(move);
    pending = pending.filter((move) => move.pickup > minute);
  }
  return { moves, moved: Int32Array.from(moved), served };
}

function arrive(parked: Int32Array, arriving: Int32Array, minute: number): void {
  for (let zone = 0, at = minute * parked.length; zone < parked.length; zone++) parked[zone] += arriving[at + zone];
}

/** Carries out moves that were fixed beforehand, whatever happens. */
export function fixedMoves(moves: Move[]): Dispatcher {
  const byPickup = Map.groupBy(moves, (move) => move.pickup);
  return { dispatch: ({ minute }) => byPickup.get(minute) ?? [] };
}
