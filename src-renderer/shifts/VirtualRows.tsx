import { Text } from '@mantine/core';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Listing } from './editing.ts';
import classes from './Shifts.module.css';

interface Props extends Pick<Listing, 'rows' | 'selected'> {
  /** Of a row without faults, in pixels. */
  rowHeight: number;
  role?: string;
  row: (index: number, place: number) => ReactNode;
  /** Follows the last row, and stays in view. */
  footer?: ReactNode;
}

/** Draws only the rows in view, and the selected one, so that it keeps the keyboard while scrolled away. */
export function VirtualRows({ rows, selected, rowHeight, role, row, footer }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const kept = selected === undefined ? -1 : rows.indexOf(selected);
  // eslint-disable-next-line react-hooks/incompatible-library -- Nothing that it returns is memoised.
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 3,
    initialRect: { width: 0, height: 10 * rowHeight },
    scrollPaddingEnd: footer ? rowHeight : 0,
    useFlushSync: false,
    rangeExtractor(range) {
      const places = defaultRangeExtractor(range);
      return kept < 0 || places.includes(kept) ? places : [...places, kept].sort((a, b) => a - b);
    },
  });
  useEffect(() => void (kept >= 0 && virtualizer.scrollToIndex(kept)), [kept, virtualizer]);

  return (
    <div ref={scroller} className={classes.scroller} role={role}>
      <div style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index: place, start }) => (
          <div
            key={rows[place]}
            ref={virtualizer.measureElement}
            data-index={place}
            style={{ position: 'absolute', top: start, width: '100%' }}
          >
            {row(rows[place], place)}
          </div>
        ))}
      </div>
      {rows.length === 0 && (
        <Text size="sm" c="dimmed" p="md" ta="center">
          No shift matches the search.
        </Text>
      )}
      {footer}
    </div>
  );
}
