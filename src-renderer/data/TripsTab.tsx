import { Center, Indicator, SegmentedControl, SimpleGrid, Stack, Text } from '@mantine/core';
import { Calendar } from '@mantine/dates';
import { type ReactNode, useState } from 'react';
import { Bar, BarChart, CartesianGrid, ResponsiveContainer, Tooltip, XAxis, YAxis } from 'recharts';
import { type Day, formatDay } from '../../src-main/model/day.ts';
import { counted } from '../../src-main/model/words.ts';
import { AXIS, GRID, hourLabel, STILL, TOOLTIP } from '../components/charts.ts';
import { Guard } from '../components/Guard.tsx';
import { Empty, Panel } from '../components/Page.tsx';
import { useOverview } from '../shell/queries.ts';
import { COLOURS } from '../shell/theme.ts';
import { BalanceMap } from './BalanceMap.tsx';

const PERIODS: Record<string, [number, number]> = {
  'All day': [0, 24],
  '06–10': [6, 10],
  '10–15': [10, 15],
  '15–19': [15, 19],
  '19–24': [19, 24],
};
const NAVIGATION = {
  nextMonth: 'Next month',
  previousMonth: 'Previous month',
  nextYear: 'Next year',
  previousYear: 'Previous year',
};

export function TripsTab(): ReactNode {
  const { days } = useOverview();
  const [chosen, choose] = useState<Day>();
  const [period, setPeriod] = useState('All day');
  const byDay = new Map(days.map((summary) => [summary.day, summary]));
  const shown = byDay.get(chosen ?? '') ?? days.findLast((summary) => !summary.cutOff) ?? days.at(-1);
  if (!shown)
    return <Empty title="No trips yet" text="Drop trip exports, or a folder of them, anywhere on this window." />;

  function describe(day: Day): string {
    const summary = byDay.get(day);
    return `${formatDay(day)}: ${counted(summary?.trips ?? 0, 'trip')}${summary?.cutOff ? ', cut off' : ''}`;
  }
  return (
    <SimpleGrid cols={2} flex={1} mih={0}>
      <Stack mih={0}>
        <Panel
          title="Imported days"
          hint={`${counted(days.length, 'day')}. A struck-out day is cut off, and is kept out of forecasts.`}
          flex="none"
        >
          <Center>
            <Calendar
              defaultDate={shown.day}
              maxLevel="year"
              weekendDays={[]}
              hideOutsideDates
              ariaLabels={NAVIGATION}
              excludeDate={(day) => !byDay.has(day)}
              getDayAriaLabel={describe}
              getDayProps={(day) => ({ selected: day === shown.day, title: describe(day), onClick: () => choose(day) })}
              renderDay={(day) => (
                <Indicator
                  size={4}
                  offset={-3}
                  position="bottom-center"
                  disabled={!byDay.has(day) || byDay.get(day)?.cutOff}
                >
                  <Text inherit td={byDay.get(day)?.cutOff ? 'line-through' : undefined}>
                    {Number(day.slice(8))}
                  </Text>
                </Indicator>
              )}
            />
          </Center>
        </Panel>
        <Panel title="Trips by hour" hint={`${describe(shown.day)}.`} flex={1}>
          <ResponsiveContainer minHeight={100}>
            <BarChart data={shown.byHour.map((trips, hour) => ({ hour, trips }))} title="Trips by hour">
              <CartesianGrid {...GRID} />
              <XAxis {...AXIS} dataKey="hour" tickFormatter={hourLabel} interval={2} />
              <YAxis {...AXIS} width="auto" allowDecimals={false} />
              <Tooltip {...TOOLTIP} labelFormatter={hourLabel} />
              <Bar {...STILL} dataKey="trips" name="Trips" fill={COLOURS.accent} radius={2} />
            </BarChart>
          </ResponsiveContainer>
        </Panel>
      </Stack>
      <Panel title="Where cars pile up and run out" hint={formatDay(shown.day)}>
        <SegmentedControl
          size="xs"
          mb="xs"
          aria-label="Hours"
          data={Object.keys(PERIODS)}
          value={period}
          onChange={setPeriod}
        />
        <Guard>
          <BalanceMap day={shown.day} of="itself" hours={PERIODS[period]} />
        </Guard>
      </Panel>
    </SimpleGrid>
  );
}
