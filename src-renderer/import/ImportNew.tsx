import { Button, type ButtonProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useIsRunning } from '../shell/state.ts';
import { importFolder, IMPORTING, useExportFolder } from './importing.ts';

/** Picks up the remembered folder. Shows nothing while there is none. */
export function ImportNew(button: ButtonProps): ReactNode {
  const folder = useExportFolder();
  const importing = useIsRunning(IMPORTING);
  if (!folder) return null;
  return (
    <Button {...button} title={`From ${folder}`} loading={importing} onClick={() => importFolder()}>
      Import new files
    </Button>
  );
}
