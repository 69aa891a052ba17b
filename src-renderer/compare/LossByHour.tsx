import type { ReactNode } from 'react';
import { mean, range } from '../../src-main/model/statistics.ts';
import { hourLabel } from '../components/charts.ts';
import { Panel } from '../components/Page.tsx';
import { Lines } from './Lines.tsx';
import { measuresOf, type Series } from './series.ts';

const HOURS = range(24);
const AXIS = { ticks: HOURS.filter((hour) => hour % 3 === 0), tickFormatter: hourLabel };

export function LossByHour({ series }: { series: Series[] }): ReactNode {
  const curves = series.map((each) => ({
    series: each,
    values: HOURS.map((hour) => ({ mean: mean(measuresOf(each).map(({ byHour }) => byHour[hour].lost)) })),
  }));
  return (
    <Panel title="When trips are lost" hint="Trips lost in each hour of an average day.">
      <Lines
        {...{ label: 'Lost trips by hour', xs: HOURS, curves, axis: AXIS, height: 420 }}
        describe={(hour) => `${hourLabel(hour)}–${hourLabel(hour + 1)}`}
      />
    </Panel>
  );
}
