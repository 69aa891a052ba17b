import { Button, type ButtonProps, Group, Modal, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';

interface Props extends ButtonProps {
  question: string;
  consequence: string;
  /** The word on the button that confirms. */
  action: string;
  onConfirm: () => void;
}

/** For what cannot be undone. */
export function ConfirmButton({ question, consequence, action, onConfirm, ...button }: Props): ReactNode {
  const [opened, { open, close }] = useDisclosure();
  function confirm(): void {
    close();
    onConfirm();
  }
  return (
    <>
      <Button variant="default" {...button} onClick={open} />
      <Modal opened={opened} onClose={close} title={question}>
        <Text size="sm">{consequence}</Text>
        <Group justify="end" mt="lg">
          <Button variant="default" onClick={close} data-autofocus>
            Go back
          </Button>
          <Button color="red.9" onClick={confirm}>
            {action}
          </Button>
        </Group>
      </Modal>
    </>
  );
}
