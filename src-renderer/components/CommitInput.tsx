import { TextInput, type TextInputProps } from '@mantine/core';
import { type ReactNode, useState } from 'react';

interface Props extends Omit<TextInputProps, 'value' | 'onChange'> {
  value: string;
  /** Saves the text, or says what is wrong with it. */
  onCommit: (text: string) => string | void;
}

/** A field that is saved on Enter or on leaving it, and put back by Escape. */
export function CommitInput({ value, onCommit, ...input }: Props): ReactNode {
  const [draft, setDraft] = useState<{ of: string; text: string; fault?: string }>();
  const live = draft?.of === value ? draft : undefined;
  if (draft && !live) setDraft(undefined);

  function commit(): void {
    if (!live || live.text === value) return;
    const fault = onCommit(live.text.trim());
    if (fault) setDraft({ ...live, fault });
  }
  return (
    <TextInput
      {...input}
      value={live?.text ?? value}
      error={live?.fault ?? input.error}
      onChange={(event) => setDraft({ of: value, text: event.target.value })}
      onBlur={commit}
      onKeyDown={({ key }) => (key === 'Enter' ? commit() : key === 'Escape' && setDraft(undefined))}
    />
  );
}
