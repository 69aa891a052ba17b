import { Button, Group, Text } from '@mantine/core';
import { IconAlertTriangle, IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { save, useSaving } from './saving.ts';

const WORDS = { saving: 'Saving…', saved: 'Saved', failed: 'Not saved' };

export function SaveStatus(): ReactNode {
  const status = useSaving((state) => state.status);
  return (
    <Group gap={4} wrap="nowrap" c={status === 'failed' ? 'var(--mantine-color-error)' : 'dimmed'}>
      {status === 'saved' && <IconCheck size={16} />}
      {status === 'failed' && <IconAlertTriangle size={16} />}
      <Text size="sm" role="status">
        {status && WORDS[status]}
      </Text>
      {status === 'failed' && (
        <Button size="compact-xs" variant="default" onClick={() => save({})}>
          Try again
        </Button>
      )}
    </Group>
  );
}
