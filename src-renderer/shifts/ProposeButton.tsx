import { Button, Modal } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Advice } from '../../src-main/engine/staffing.ts';
import { type Day, formatDay } from '../../src-main/model/day.ts';
import { Guard } from '../components/Guard.tsx';
import { api, follow } from '../shell/api.ts';
import { perform, useIsRunning } from '../shell/state.ts';
import { Proposal } from './Proposal.tsx';

/** Runs the staffing advisor. Keyed by its day, so that a proposal never fills another. */
export function ProposeButton({ day }: { day: Day }): ReactNode {
  const work = `Proposing a roster for ${formatDay(day)}`;
  const running = useIsRunning(work);
  const [advice, setAdvice] = useState<Advice>();
  const [opened, setOpened] = useState(false);
  const close = (): void => setOpened(false);

  function show(result: Advice): void {
    setAdvice(result);
    setOpened(true);
  }
  function propose(): void {
    perform(work, (watcher) => follow(api.advice[':day'].$post({ param: { day } }), watcher), show);
  }
  return (
    <>
      <Button variant="default" loading={running} onClick={propose}>
        Propose a roster
      </Button>
      <Modal title={`Proposed roster for ${formatDay(day)}`} size={860} opened={opened} onClose={close}>
        <Guard>{advice && <Proposal day={day} advice={advice} onClose={close} />}</Guard>
      </Modal>
    </>
  );
}
