import { Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { ConfirmButton } from '../components/ConfirmButton.tsx';
import { api } from './api.ts';
import { useOverview } from './queries.ts';
import { change, setDay } from './state.ts';

export function SampleNotice(): ReactNode {
  const [, navigate] = useLocation();
  if (!useOverview().generated) return null;

  function remove(): void {
    setDay();
    navigate('/home');
    change(api.sample.$delete());
  }
  return (
    <Paper withBorder p="xs">
      <Text size="sm" fw={600}>
        Generated city
      </Text>
      <Text size="xs" c="dimmed" mb={6}>
        Its trips, places and crew are made up.
      </Text>
      <ConfirmButton
        size="compact-xs"
        question="Remove the generated city?"
        consequence="Its trips, rosters, plans and settings go, and the workspace is empty for your own data."
        action="Remove"
        onConfirm={remove}
      >
        Use my own data
      </ConfirmButton>
    </Paper>
  );
}
