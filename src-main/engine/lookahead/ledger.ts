// What fixed moves do to the losses on many likely days at once.
//
// Follow a zone's stock as if it could go below zero: the trips it loses are the depth of the lowest point. So each
// zone can be worked out alone, and one pass over its days prices bringing or taking vehicles at every time.
// A pickup that finds no vehicle counts as a lost trip, which keeps relocators away from zones that may be empty.
import type { Move } from '../../model/move.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { TriedDay } from '../appraisal.ts';
import { Offers } from './offers.ts';

export const LEDGER_STEP_MINUTES = 10;

export class Ledger {
  readonly offers: Offers;
  /** Trips lost on the average day, by zone. */
  readonly lost: Float64Array;
  /** Losses from this step on are not counted. */
  #horizon: number;
  readonly #days: number;
  /** Without any moves: each step's lowest stock, at [(zone x days + day) x steps + step]. */
  readonly #lows: Int32Array;
  /** What the booked moves have added by each step, at [zone x steps + step]. */
  readonly #moved: Int32Array;

  /** Only the trips that were served on these days bring vehicles. */
  constructor(scenario: Scenario, days: TriedDay[], train: number, moves: Move[]) {
    const zones = scenario.zones.length;
    const steps = Math.ceil(scenario.minutes / LEDGER_STEP_MINUTES);
    this.offers = new Offers(zones, steps, LEDGER_STEP_MINUTES, train);
    this.lost = new Float64Array(zones);
    this.#horizon = steps;
    this.#days = days.length;
    this.#lows = new Int32Array(zones * days.length * steps);
    this.#moved = new Int32Array(zones * steps);

    const changes = new Int32Array(zones * steps * LEDGER_STEP_MINUTES);
    const minutes = steps * LEDGER_STEP_MINUTES;
    days.forEach(({ requests: { origin, destination, start, end }, outcome }, day) => {
      changes.fill(0);
      for (let trip = 0; trip < start.length; trip++) {
        changes[origin[trip] * minutes + start[trip]]--;
        if (end[trip] < minutes) changes[destination[trip] * minutes + end[trip]] += outcome.served[trip];
      }
      for (let zone = 0, at = 0; zone < zones; zone++) {
        for (let step = 0, stock = scenario.start[zone]; step < steps; step++) {
          let low = (stock += changes[at++]);
          for (let minute = 1; minute < LEDGER_STEP_MINUTES; minute++) low = Math.min(low, (stock += changes[at++]));
          this.#lows[(zone * days.length + day) * steps + step] = low;
        }
      }
    });
    for (const move of moves) this.#enter(move, 1);
    this.priceUntil(scenario.minutes);
  }

  /** Takes some moves out, puts others in, and prices the zones they touch anew. */
  exchange(removed: Move[], added: Move[]): void {
    for (const move of removed) this.#enter(move, -1);
    for (const move of added) this.#enter(move, 1);
    for (const zone of new Set([...removed, ...added].flatMap(({ from, to }) => [from, to]))) this.#price(zone);
  }

  /** Prices every zone, counting the losses up to a minute. */
  priceUntil(minute: number): void {
    this.#horizon = this.offers.stepOf(minute) + 1;
    for (let zone = 0; zone < this.lost.length; zone++) this.#price(zone);
  }

  #enter({ from, to, vehicles, pickup, arrival }: Move, sign: number): void {
    const { steps } = this.offers;
    for (let step = this.offers.stepOf(pickup); step < steps; step++)
      this.#moved[from * steps + step] -= sign * vehicles;
    for (let step = this.offers.stepOf(arrival); step < steps; step++)
      this.#moved[to * steps + step] += sign * vehicles;
  }

  #price(zone: number): void {
    const { steps, train, gain, cost } = this.offers;
    const lows = this.#lows;
    const days = this.#days;
    const horizon = this.#horizon;
    const moved = this.#moved.subarray(zone * steps, (zone + 1) * steps);
    const row = this.offers.at(zone, 0);
    gain.fill(0, row, row + steps * train);
    cost.fill(0, row, row + steps * train);

    let lost = 0;
    for (let day = 0; day < days; day++) {
      const first = (zone * days + day) * steps;
      let tightest = lows[first] + moved[0];
      for (let step = 1; step < horizon; step++) tightest = Math.min(tightest, lows[first + step] + moved[step]);
      if (tightest >= train) continue;
      const lowest = Math.min(0, tightest);
      lost -= lowest;
      // The nth vehicle brought helps if it comes before the path first gets within n of its lowest point;
      // the nth taken harms if it goes before the path is last there.
      for (let n = Math.min(train, -lowest), step = 0; n > 0; n--) {
        while (lows[first + step] + moved[step] >= lowest + n) step++;
        gain[row + step * train + n - 1]++;
      }
      for (let n = train, step = horizon - 1; n > tightest - lowest; n--) {
        while (lows[first + step] + moved[step] >= lowest + n) step--;
        cost[row + step * train + n - 1]++;
      }
    }
    this.lost[zone] = lost / days;
    this.#accumulate(gain, row);
    this.#accumulate(cost, row);
  }

  /** From counts of the last step at which the nth vehicle matters, to the average total for n vehicles at each step. */
  #accumulate(table: Float32Array, row: number): void {
    const { steps, train } = this.offers;
    for (let at = row + (steps - 1) * train - 1; at >= row; at--) table[at] += table[at + train];
    for (let at = row; at < row + steps * train; at += train) {
      for (let n = 0, total = 0; n < train; n++) table[at + n] = total += table[at + n] / this.#days;
    }
  }
}
