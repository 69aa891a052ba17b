// Requests in a zone and hour are taken to be Poisson. A minute in which every vehicle went shows only that there were
// at least that many: it is censored. The rates are fitted by expectation-maximisation.

const ROUNDS = 40;
/** An hour's rate leans on the zone's level and the city's hours as if on this many trips, for when the zone was hardly ever stocked. */
const PRIOR_TRIPS = 2;

/** The requests expected beyond `served`, given that there were at least that many. */
export function expectedBeyond(rate: number, served: number): number {
  if (served === 0) return rate;
  let [chance, total, beyond] = [1, 1, 0];
  for (let extra = 1; chance > 1e-9 * total && total < 1e200; extra++) {
    chance *= rate / (served + extra);
    total += chance;
    beyond += extra * chance;
  }
  return total < 1e200 ? beyond / total : rate - served;
}

/** The requests that found no vehicle. All three tables are at [zone x minutes + minute]. */
export function hiddenRequests(served: Int32Array, available: Int32Array, zones: number): Float32Array {
  const hours = Math.ceil(served.length / zones / 60);
  const minutes = served.length / zones;
  const cellOf = (at: number): number => Math.floor(at / minutes) * hours + Math.floor((at % minutes) / 60);
  // Minutes with no vehicle at all say nothing of the rate, and leaving them out makes the fit settle quickly.
  const [seen, stocked] = [new Float64Array(zones * hours), new Float64Array(zones * hours)];
  const soldOut: number[] = [];
  for (let at = 0; at < served.length; at++) {
    if (available[at] === 0 && served[at] === 0) continue;
    seen[cellOf(at)] += served[at];
    stocked[cellOf(at)]++;
    if (served[at] >= available[at]) soldOut.push(at);
  }

  let rates = seen.map((trips, cell) => trips / Math.max(1, stocked[cell]));
  let hourShape: Float64Array = new Float64Array(hours).fill(1);
  for (let round = 0; round < ROUNDS; round++) {
    const asked = seen.slice();
    for (const at of soldOut) asked[cellOf(at)] += expectedBeyond(rates[cellOf(at)], served[at]);
    const zoneLevel = ratios(
      zones,
      asked,
      (cell) => Math.floor(cell / hours),
      (cell) => stocked[cell] * hourShape[cell % hours],
    );
    const shape = ratios(
      hours,
      asked,
      (cell) => cell % hours,
      (cell) => stocked[cell] * zoneLevel[Math.floor(cell / hours)],
    );
    hourShape = shape;
    rates = asked.map(
      (trips, cell) =>
        (trips + PRIOR_TRIPS) /
        (stocked[cell] + PRIOR_TRIPS / (zoneLevel[Math.floor(cell / hours)] * shape[cell % hours])),
    );
  }
  const hidden = new Float32Array(served.length);
  for (let at = 0; at < served.length; at++)
    if (served[at] >= available[at]) hidden[at] = expectedBeyond(rates[cellOf(at)], served[at]);
  return hidden;
}

/** For each group of cells, its trips over its exposure. */
function ratios(
  groups: number,
  trips: Float64Array,
  groupOf: (cell: number) => number,
  exposure: (cell: number) => number,
): Float64Array {
  const [top, bottom] = [new Float64Array(groups), new Float64Array(groups)];
  trips.forEach((count, cell) => {
    top[groupOf(cell)] += count;
    bottom[groupOf(cell)] += exposure(cell);
  });
  return top.map((count, group) => (bottom[group] > 0 ? count / bottom[group] : 0));
}
