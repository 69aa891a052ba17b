import { ActionIcon, Tooltip } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconArrowBackUp, IconArrowForwardUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { tell } from './announce.ts';
import { travel, useHistory } from './history.ts';
import type { RosterName } from './saving.ts';

const BUTTONS = [
  { direction: 'undo', word: 'Undo', Icon: IconArrowBackUp },
  { direction: 'redo', word: 'Redo', Icon: IconArrowForwardUp },
] as const;

/** Text fields keep their own undo, and a dialog hides the roster. */
const KEEPS_ITS_KEYS = 'input:not([type=radio], [type=checkbox], [type=date], [readonly]), textarea, [role=dialog] *';

/** Undo and redo, by button and by key. `onShow` turns to the roster where the step was taken. */
export function UndoButtons({ shown, onShow }: { shown: RosterName; onShow: (name: RosterName) => void }): ReactNode {
  const history = useHistory();

  function go(direction: 'undo' | 'redo'): void {
    const step = travel(direction);
    if (!step) return;
    if (step.shown !== shown) onShow(step.shown);
    const unseen = Object.keys(step.after).some((name) => name !== shown);
    if (unseen) tell(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${step.label}.`);
  }

  useWindowEvent('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    if (event.target instanceof Element && event.target.matches(KEEPS_ITS_KEYS)) return;
    // On a keyboard without Latin letters, the key's place counts.
    const letter = (/^[a-z]$/i.test(event.key) ? event.key : event.code.replace('Key', '')).toLowerCase();
    if (letter !== 'z' && letter !== 'y') return;
    event.preventDefault();
    go(letter === 'y' || event.shiftKey ? 'redo' : 'undo');
  });

  return (
    <ActionIcon.Group>
      {BUTTONS.map(({ direction, word, Icon }) => {
        const step = history[direction].at(-1);
        return (
          <Tooltip key={word} label={`${word}: ${step?.label}`} disabled={!step}>
            <ActionIcon variant="default" size={36} aria-label={word} disabled={!step} onClick={() => go(direction)}>
              <Icon size={18} />
            </ActionIcon>
          </Tooltip>
        );
      })}
    </ActionIcon.Group>
  );
}
