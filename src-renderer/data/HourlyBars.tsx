import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, ResponsiveContainer, Tooltip, XAxis, YAxis } from 'recharts';
import { AXIS, GRID, hourLabel, STILL, TOOLTIP } from '../components/charts.ts';
import { COLOURS } from '../shell/theme.ts';

export function HourlyBars({
  title,
  trips,
  label = hourLabel,
}: {
  title: string;
  trips: number[];
  label?: (hour: unknown) => string;
}): ReactNode {
  return (
    <ResponsiveContainer minHeight={100}>
      <BarChart data={trips.map((count, hour) => ({ hour, count }))} title={title}>
        <CartesianGrid {...GRID} />
        <XAxis {...AXIS} dataKey="hour" tickFormatter={label} interval={2} />
        <YAxis {...AXIS} width="auto" allowDecimals={false} />
        <Tooltip {...TOOLTIP} labelFormatter={label} />
        <Bar {...STILL} dataKey="count" name="Trips" fill={COLOURS.accent} radius={2} />
      </BarChart>
    </ResponsiveContainer>
  );
}
