import { Alert, Group } from '@mantine/core';
import { IconAlertTriangle, IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';

/** One line that the user should not miss, with the button that deals with it. */
export function Notice({
  warning,
  action,
  children,
}: {
  warning?: boolean;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <Alert
      py="xs"
      flex="none"
      role="status"
      color={warning ? 'yellow' : undefined}
      icon={warning ? <IconAlertTriangle /> : <IconInfoCircle />}
    >
      <Group justify="space-between" wrap="nowrap">
        <div>{children}</div>
        {action && (
          <Group flex="none" gap="xs">
            {action}
          </Group>
        )}
      </Group>
    </Alert>
  );
}
