import { Group, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { RunView } from '../../src-main/app/run-views.ts';
import { sum } from '../../src-main/model/statistics.ts';
import { counted, formatNumber } from '../../src-main/model/words.ts';
import { Stat } from '../components/Page.tsx';

export function PlanFacts({ run, children }: { run: RunView; children: ReactNode }): ReactNode {
  const { summary, moves, shifts } = run;
  return (
    <Paper withBorder px="md" py="sm">
      <Group gap={40} align="start">
        <Stat
          label="Tasks"
          value={formatNumber(moves.length)}
          note={`${counted(sum(moves.map((move) => move.vehicles)), 'car')}, ${counted(shifts.length, 'shift')}`}
        />
        {summary.lostPercent !== undefined && (
          <Stat
            label="Lost on the real day"
            value={`${formatNumber(summary.lostPercent, 1)}%`}
            note={counted(summary.lost ?? 0, 'trip')}
          />
        )}
        <Group ml="auto" gap="xs" style={{ alignSelf: 'center' }}>
          {children}
        </Group>
      </Group>
    </Paper>
  );
}

export function Basis({ summary }: Pick<RunView, 'summary'>): ReactNode {
  return (
    <Stack gap={4}>
      {[...summary.basis, ...summary.hindsight.map((text) => ({ label: 'Hindsight', text }))].map(({ label, text }) => (
        <Text key={text} size="sm" c="dimmed">
          <Text span inherit fw={600} c="var(--mantine-color-text)">
            {label}.{' '}
          </Text>
          {text}
        </Text>
      ))}
    </Stack>
  );
}
