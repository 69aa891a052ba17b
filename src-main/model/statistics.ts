export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

export function mean(values: number[]): number {
  return sum(values) / values.length;
}

/** The value that a share of the sorted values lie below. */
export function quantile(sorted: ArrayLike<number>, share: number): number {
  const place = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (above - below) * (place % 1);
}

export function median(values: number[]): number {
  return quantile(Float64Array.from(values).sort(), 0.5);
}

/** 0, 1, ... length - 1. */
export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

/** Shares `total` out in whole numbers by weight; the largest remainders get what is left over. */
export function apportion(total: number, weights: ArrayLike<number>): Int32Array {
  const all = Array.from(weights);
  const weight = sum(all);
  const shares = all.map((own) => (weight > 0 ? (total * own) / weight : total / all.length));
  const counts = Int32Array.from(shares, Math.floor);
  const byRemainder = range(all.length).sort((a, b) => (shares[b] % 1) - (shares[a] % 1));
  for (const index of byRemainder.slice(0, total - sum(counts))) counts[index]++;
  return counts;
}
