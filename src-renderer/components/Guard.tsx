import { Alert, Button, Center, Loader } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { QueryErrorResetBoundary } from '@tanstack/react-query';
import { type ReactNode, Suspense } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { messageOf } from '../../src-main/model/errors.ts';

function Failure({ error, resetErrorBoundary }: FallbackProps): ReactNode {
  return (
    <Alert color="red" icon={<IconAlertTriangle />} title="This could not be shown">
      <p>{messageOf(error)}</p>
      <Button variant="default" size="xs" onClick={resetErrorBoundary}>
        Try again
      </Button>
    </Alert>
  );
}

/** Shows a spinner while its content loads, and the cause if it fails; with `silent`, neither. */
export function Guard({ silent = false, children }: { silent?: boolean; children: ReactNode }): ReactNode {
  const spinner = (
    <Center h="100%" mih={120}>
      <Loader role="status" aria-label="Loading" />
    </Center>
  );
  return (
    <QueryErrorResetBoundary>
      {({ reset }) => (
        <ErrorBoundary onReset={reset} FallbackComponent={silent ? () => null : Failure}>
          <Suspense fallback={!silent && spinner}>{children}</Suspense>
        </ErrorBoundary>
      )}
    </QueryErrorResetBoundary>
  );
}
