// What one more vehicle in a zone is worth, for every stock and time of day.
//
// A zone's stock rises and falls by chance as trips end and begin: a birth-death chain. An extra vehicle saves a trip
// when a customer finds it the last one there. Working back from the end of the day gives the chance of that exactly.
import type { ZoneCurves } from '../forecast/zone-curves.ts';

export const STEP_MINUTES = 5;

/** What the rest of the city means for one zone. Tables are at [zone x steps + step], unless they say otherwise. */
export interface Market {
  steps: number;
  requests: ZoneCurves;
  /** Of the trips that will find a vehicle. */
  arrivals: ZoneCurves;
  /** A trip that starts here: itself, and its vehicle where it ends. */
  tripWorth: Float32Array;
  /** By step: the chance that the crew evens a zone out, after which its vehicle is worth `usualWorth`. */
  evenedOut: Float32Array;
  usualWorth: Float32Array;
}

/** The forecast is itself uncertain, so a stock's variance is this much more than its trips alone would give. */
const EXTRA_VARIANCE = 0.3;
/** Stocks whose worths differ by less are not told apart. */
const FLAT = 2e-5;
/** The most that the chances of one trip beginning or ending may add up to in a slice of time. */
const BUSIEST_SLICE = 0.8;

/** A zone with more trips than this, in and out, counts its stock in bundles, or the work would grow with their square. */
const TRIPS_FOR_SINGLE_VEHICLES = 6000;

export interface Worths {
  /** The vehicles between one entry of a row and the next. */
  bundle: number;
  /** For each step and one more, the worth by stock. The last entry of a row holds for all larger stocks. */
  rows: Float32Array[];
}

export function worthByStock(market: Market, zone: number, fleet: number): Worths {
  const trips = market.requests.between(zone, 0, Infinity) + market.arrivals.between(zone, 0, Infinity);
  const bundle = Math.max(1, Math.ceil(trips / TRIPS_FOR_SINGLE_VEHICLES));
  const rows = [Float32Array.of(0)];
  const worth = new Float64Array(fleet + 3);
  let stocks = 2;

  for (let step = market.steps - 1; step >= 0; step--) {
    const at = zone * market.steps + step;
    const [from, until] = [step * STEP_MINUTES, (step + 1) * STEP_MINUTES];
    const [leaving, arriving] = [
      market.requests.between(zone, from, until),
      market.arrivals.between(zone, from, until),
    ];
    // Steps of one bundle, up and down, with the drift and the variance that the trips give.
    const drift = (arriving - leaving) / bundle;
    const changes = Math.max(Math.abs(drift), ((1 + EXTRA_VARIANCE) * (leaving + arriving)) / bundle ** 2);
    const slices = Math.max(2, Math.ceil(changes / BUSIEST_SLICE));
    const [down, up] = [(changes - drift) / 2 / slices, (changes + drift) / 2 / slices];

    for (let slice = 0; slice < slices; slice++) {
      if (stocks < worth.length && (stocks === 2 || Math.abs(worth[stocks - 2] - worth[stocks - 1]) > FLAT))
        worth[stocks] = worth[stocks++ - 1];
      stepBack(worth, stocks, down, up, market.tripWorth[at]);
    }

    for (let stock = 0; stock < stocks; stock++)
      worth[stock] += market.evenedOut[step] * (market.usualWorth[step] - worth[stock]);
    while (stocks > 3 && Math.abs(worth[stocks - 3] - worth[stocks - 1]) < FLAT) stocks--;
    rows.push(new Float32Array(worth.subarray(0, stocks)));
  }
  return { bundle, rows: rows.reverse() };
}

/** One slice of time earlier. A request that finds no other vehicle takes the extra one. */
function stepBack(worth: Float64Array, stocks: number, down: number, up: number, tripWorth: number): void {
  const still = 1 - down - up;
  let below = tripWorth;
  let own = worth[0];
  for (let stock = 0; stock < stocks - 1; stock++) {
    const above = worth[stock + 1];
    worth[stock] = down * below + still * own + up * above;
    below = own;
    own = above;
  }
}

/** `stock` is in bundles. Between whole ones, a straight line. */
export function worthAt(row: Float32Array, stock: number): number {
  if (stock <= 0) return row[0];
  const whole = stock | 0;
  return whole >= row.length - 1 ? row[row.length - 1] : row[whole] + (row[whole + 1] - row[whole]) * (stock - whole);
}
