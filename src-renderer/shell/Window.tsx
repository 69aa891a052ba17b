import {
  Alert,
  Button,
  Container,
  FileButton,
  Group,
  NumberInput,
  Progress,
  Stack,
  Text,
  TextInput,
  Title,
} from '@mantine/core';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { formatClockTime, parseClockTime } from '../../src-main/model/clock.ts';
import { isDay } from '../../src-main/model/day.ts';
import { messageOf } from '../../src-main/model/errors.ts';
import { describeFile } from '../../src-main/model/import-report.ts';
import { afterShiftStart, type Shift } from '../../src-main/model/shift.ts';
import { counted } from '../../src-main/model/words.ts';
import { api, follow, json, saveFile, upload, type Watcher } from './api.ts';

export function Window(): ReactNode {
  const client = useQueryClient();
  const overview = useQuery({ queryKey: ['overview'], queryFn: () => json(api.overview.$get()) }).data;
  const [chosenDay, setDay] = useState<string>();
  const day = chosenDay ?? overview?.today ?? '';
  const roster = useQuery({
    queryKey: ['roster', day],
    queryFn: () => json(api.rosters[':day'].$get({ param: { day } })),
    enabled: isDay(day),
  });
  const shifts = roster.data?.shifts ?? [];
  const [fleet, setFleet] = useState<number>();
  const [planId, setPlanId] = useState<number>();
  const [message, setMessage] = useState('');
  const [work, setWork] = useState<{ cancel: AbortController; fraction?: number }>();

  function perform(task: (watcher: Watcher) => Promise<string>): void {
    const cancel = new AbortController();
    setWork({ cancel });
    void task({ signal: cancel.signal, onProgress: ({ fraction }) => setWork({ cancel, fraction }) })
      .catch(messageOf)
      .then(setMessage)
      .then(() => client.invalidateQueries({ queryKey: ['overview'] }))
      .finally(() => setWork(undefined));
  }

  function saveShifts(next: Shift[]): void {
    client.setQueryData(['roster', day], { shifts: next, fromTemplate: false });
    setPlanId(undefined);
    api.rosters[':day'].$put({ param: { day }, json: next }).catch((error: unknown) => setMessage(messageOf(error)));
  }

  const importFiles = (files: File[]): void =>
    perform(async (watcher) => {
      const uploads = await Promise.all(files.map((file) => upload(file, watcher)));
      return (await follow(api.imports.$post({ json: { uploads } }), watcher)).files.map(describeFile).join(' ');
    });
  const trySample = (): void =>
    perform(async () => {
      await api.sample.$post();
      await roster.refetch();
      return 'This city and its crew are generated.';
    });
  const plan = (): void =>
    perform(async (watcher) => {
      const { id, summary } = await follow(api.plans.$post({ json: { day, settings: { fleet } } }), watcher);
      setPlanId(id);
      return [`${counted(summary.moves, 'move')} planned.`, ...summary.warnings].join(' ');
    });

  return (
    <Container py="xl">
      <Stack>
        <Title>Fleetshift</Title>
        <Group>
          <FileButton multiple onChange={importFiles}>
            {(props) => <Button {...props}>Import files</Button>}
          </FileButton>
          {overview?.days.length === 0 && (
            <Button variant="default" onClick={trySample}>
              Try the generated city
            </Button>
          )}
          <Text>{counted(overview?.days.length ?? 0, 'day')} of trips</Text>
        </Group>
        <Group>
          <TextInput type="date" label="Day" value={day} onChange={(event) => setDay(event.target.value)} />
          <NumberInput label="Fleet size" onChange={(value) => setFleet(value === '' ? undefined : Number(value))} />
        </Group>
        {shifts.map((shift, index) => (
          <Group key={`${day} ${index}`} align="end">
            <TextInput
              label="Name"
              value={shift.relocator}
              onChange={(event) => saveShifts(shifts.with(index, { ...shift, relocator: event.target.value }))}
            />
            {(['start', 'end'] as const).map((edge) => (
              <TextInput
                key={edge}
                label={edge === 'start' ? 'Start' : 'End'}
                defaultValue={formatClockTime(shift[edge])}
                onChange={(event) => {
                  const time = parseClockTime(event.target.value);
                  if (time === undefined) return;
                  saveShifts(
                    shifts.with(index, {
                      ...shift,
                      [edge]: edge === 'end' ? afterShiftStart(shift.start, time) : time,
                    }),
                  );
                }}
              />
            ))}
          </Group>
        ))}
        <Group>
          <Button
            variant="default"
            onClick={() =>
              saveShifts([...shifts, { relocator: `Relocator ${shifts.length + 1}`, start: 360, end: 840, breaks: [] }])
            }
          >
            Add shift
          </Button>
          <Button onClick={plan} disabled={!!work}>
            Plan
          </Button>
          <Button
            disabled={!planId}
            onClick={() =>
              void saveFile(`plan-${day}.pdf`, api.runs[':id'].pdf.$get({ param: { id: String(planId) } }))
            }
          >
            Save PDF
          </Button>
        </Group>
        {work && (
          <Group>
            <Progress flex={1} aria-label="Progress" value={100 * (work.fraction ?? 0)} />
            <Button variant="subtle" onClick={() => work.cancel.abort()}>
              Cancel
            </Button>
          </Group>
        )}
        {message && <Alert>{message}</Alert>}
      </Stack>
    </Container>
  );
}
