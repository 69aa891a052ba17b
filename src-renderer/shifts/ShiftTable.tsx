import { VisuallyHidden } from '@mantine/core';
import { type KeyboardEvent, memo, type ReactNode } from 'react';
import type { FieldProps, Listing } from './editing.ts';
import { endGesture } from './history.ts';
import { FIELDS, Remarks, ShiftActions } from './ShiftFields.tsx';
import classes from './Shifts.module.css';
import { VirtualRows } from './VirtualRows.tsx';

const ROW_HEIGHT = 39;

export function ShiftTable({ shifts, faults, warnings, rows, selected, editing }: Listing): ReactNode {
  /** Up and down keep to the column, as in a spreadsheet. */
  function changeRow(event: KeyboardEvent): void {
    const { part } = (event.target as HTMLElement).dataset;
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const next = step && selected !== undefined ? rows[rows.indexOf(selected) + step] : undefined;
    if (!part || next === undefined) return;
    event.preventDefault();
    editing.focus(next, part, 'add break');
  }
  return (
    <div
      className={classes.listing}
      role="table"
      aria-label="Shifts"
      aria-rowcount={rows.length + 1}
      onKeyDown={changeRow}
      onBlur={endGesture}
    >
      <div className={classes.head} role="rowgroup">
        <div className={`${classes.fields} ${classes.headings}`} role="row" aria-rowindex={1}>
          {FIELDS.map(({ heading }) => (
            <div key={heading} role="columnheader">
              {heading}
            </div>
          ))}
          <div role="columnheader">
            <VisuallyHidden>Actions</VisuallyHidden>
          </div>
        </div>
      </div>
      <VirtualRows
        role="rowgroup"
        rows={rows}
        selected={selected}
        rowHeight={ROW_HEIGHT}
        row={(index, place) => (
          <Row
            shift={shifts[index]}
            faults={faults[index]}
            warnings={warnings[index]}
            index={index}
            place={place}
            editing={editing}
          />
        )}
      />
    </div>
  );
}

const Row = memo(function Row({
  faults,
  warnings,
  place,
  ...field
}: FieldProps & { faults: string; warnings: string; place: number }) {
  return (
    <div
      className={`${classes.fields} ${classes.tableRow}`}
      role="row"
      aria-rowindex={place + 2}
      data-shift={field.index}
      onFocus={() => field.editing.select(field.index)}
    >
      {FIELDS.map(({ heading, Field }) => (
        <div key={heading} role="cell">
          <Field {...field} />
        </div>
      ))}
      <div role="cell">
        <ShiftActions {...field} />
      </div>
      {(faults || warnings) && (
        <div role="cell" className={classes.wholeRow}>
          <Remarks faults={faults} warnings={warnings} />
        </div>
      )}
    </div>
  );
});
