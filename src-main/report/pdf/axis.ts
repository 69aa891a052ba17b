import { range } from '../../model/statistics.ts';
import type { Paint, Style } from './pen.ts';

export const TICK: Style = { size: 8, quiet: true };
export const GRID: Paint = { stroke: '#ccc', weight: 0.4 };

export interface Axis {
  most: number;
  ticks: { value: number; text: string }[];
}

/** From zero to at least `highest`, in up to five round steps. */
export function percentAxis(highest: number): Axis {
  const reach = highest > 0 ? highest : 1;
  const power = 10 ** Math.floor(Math.log10(reach / 5));
  const step = power * ([1, 2, 5].find((factor) => 5 * factor * power >= reach) ?? 10);
  const values = range(Math.ceil(reach / step) + 1).map((index) => Number((index * step).toPrecision(6)));
  return { most: values[values.length - 1], ticks: values.map((value) => ({ value, text: `${value}%` })) };
}
