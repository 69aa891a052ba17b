import { Button, Group, Modal, Stack } from '@mantine/core';
import type { ReactNode, SubmitEvent } from 'react';

interface Props {
  title: string;
  /** The word on the button that submits. */
  action: string;
  /** Unset while the fields are incomplete. */
  onSubmit?: false | (() => void);
  onClose: () => void;
  children: ReactNode;
}

/** A few fields and one action. It is open for as long as it is rendered. */
export function FormDialog({ title, action, onSubmit, onClose, children }: Props): ReactNode {
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (!onSubmit) return;
    onSubmit();
    onClose();
  }
  return (
    <Modal opened title={title} onClose={onClose}>
      <form onSubmit={submit}>
        <Stack gap="sm">{children}</Stack>
        <Group justify="end" mt="lg">
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button type="submit" disabled={!onSubmit}>
            {action}
          </Button>
        </Group>
      </form>
    </Modal>
  );
}
