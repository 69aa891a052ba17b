import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { notifications } from '@mantine/notifications';
import { IconUpload } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { describeFile, type ImportReport } from '../../src-main/model/import-report.ts';
import { counted } from '../../src-main/model/words.ts';
import { api, follow, upload } from '../shell/api.ts';
import { useMenuCommand } from '../shell/commands.ts';
import { perform, setDay } from '../shell/state.ts';

const ROWS_SHOWN = 20;
const pickerId = (kind: 'files' | 'folder'): string => `import-${kind}`;

/** Opens the system's chooser, from any screen. */
export function chooseImport(kind: 'files' | 'folder' = 'files'): void {
  document.getElementById(pickerId(kind))?.click();
}

/** Takes files that are dropped anywhere on the window or chosen, imports them, and reports on them. */
export function Importer(): ReactNode {
  const [report, setReport] = useState<ImportReport>();
  useMenuCommand((command) => command === 'import' && chooseImport());

  function importFiles(files: File[]): void {
    const wanted = files.filter((file) => !/^[.~]|\.(md|pdf|docx?|png|jpe?g|ini|db)$/i.test(file.name));
    perform(
      'Importing',
      async (watcher) => {
        const uploads: string[] = [];
        for (const file of wanted.length > 0 ? wanted : files) uploads.push(await upload(file, watcher));
        return follow(api.imports.$post({ json: { uploads } }), watcher);
      },
      (done) => {
        setDay();
        const plain =
          done.warnings.length === 0 &&
          done.files.length === 1 &&
          done.files.every((file) => file.rejected + file.notes.length === 0);
        if (plain)
          notifications.show({ message: describeFile(done.files[0]), closeButtonProps: { 'aria-label': 'Dismiss' } });
        else setReport(done);
      },
    );
  }

  function choose({ target }: { target: HTMLInputElement }): void {
    if (target.files?.length) importFiles([...target.files]);
    target.value = '';
  }

  return (
    <>
      <input id={pickerId('files')} type="file" multiple hidden onChange={choose} />
      <input id={pickerId('folder')} type="file" hidden onChange={choose} {...{ webkitdirectory: '' }} />
      <Dropzone.FullScreen onDrop={importFiles} activateOnKeyboard={false} aria-hidden inputProps={{ hidden: true }}>
        <Stack align="center" justify="center" h="90vh">
          <IconUpload size={48} />
          <Text size="xl">Drop trips, zones or travel times to import them</Text>
        </Stack>
      </Dropzone.FullScreen>
      <Modal
        opened={Boolean(report)}
        onClose={() => setReport(undefined)}
        size="xl"
        title={`${counted(report?.imported ?? 0, 'trip')} imported`}
      >
        <Stack gap="xs">
          {report?.warnings.map((warning) => (
            <Text key={warning} size="sm" fw={600}>
              {warning}
            </Text>
          ))}
          {report?.files.map((file, index) => (
            <div key={index}>
              <Text size="sm">{describeFile(file)}</Text>
              {[
                ...file.notes,
                ...file.rejectedRows.slice(0, ROWS_SHOWN).map(({ line, reason }) => `Line ${line}: ${reason}`),
              ].map((text) => (
                <Text key={text} size="xs" c="dimmed">
                  {text}
                </Text>
              ))}
            </div>
          ))}
          <Group justify="end">
            <Button data-autofocus onClick={() => setReport(undefined)}>
              Done
            </Button>
          </Group>
        </Stack>
      </Modal>
    </>
  );
}
