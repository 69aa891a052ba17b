import { Center, Loader, Pagination, Stack } from '@mantine/core';
import type { PDFDocumentProxy } from 'pdfjs-dist';
import { type ReactNode, useEffect, useState } from 'react';
import { showFailure } from '../shell/state.ts';
import { drawPage, openSheets } from './sheets.ts';

const SCREEN_DPI = 130;

export function Preview({ id, person }: { id: number; person?: string }): ReactNode {
  const [sheets, setSheets] = useState<PDFDocumentProxy>();
  const [page, setPage] = useState(1);
  const [picture, setPicture] = useState<string>();

  useEffect(() => {
    const opening = openSheets(id, person === undefined ? undefined : [person]);
    opening.then(setSheets, showFailure);
    return () =>
      void opening.then(
        (opened) => opened.loadingTask.destroy(),
        () => {},
      );
  }, [id, person]);

  useEffect(() => {
    if (!sheets) return;
    let wanted = true;
    const drawing = drawPage(sheets, page, SCREEN_DPI);
    drawing.then(
      (url) => wanted && setPicture(url),
      (error: unknown) => wanted && showFailure(error),
    );
    return () => {
      wanted = false;
      drawing.then(
        (url) => URL.revokeObjectURL(url),
        () => {},
      );
    };
  }, [sheets, page]);

  if (!sheets || !picture)
    return (
      <Center flex={1}>
        <Loader role="status" aria-label="Loading" />
      </Center>
    );
  return (
    <Stack flex={1} mih={0} align="center" gap="xs">
      <div
        tabIndex={0}
        role="group"
        aria-label="Print preview"
        style={{ overflowY: 'auto', width: '100%', textAlign: 'center' }}
      >
        <img
          src={picture}
          alt={`Page ${page} of ${sheets.numPages}`}
          style={{ width: 'min(100%, 760px)', border: '1px solid var(--quiet)' }}
        />
      </div>
      <Pagination
        size="sm"
        total={sheets.numPages}
        value={page}
        onChange={setPage}
        getControlProps={(control) => ({ 'aria-label': `${control} page` })}
      />
    </Stack>
  );
}
