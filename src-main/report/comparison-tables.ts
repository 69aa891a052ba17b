import { type Case, type Comparison, estimateOf, FIGURES, usesHindsight } from '../model/comparison.ts';
import type { Cell, Table } from './csv.ts';

const CASE_COLUMNS = ['policy', 'mode', 'fleet', 'relocators', 'train', 'hindsight', 'cut_short'];

function caseCells(each: Case): Cell[] {
  const summary = each.results.at(0)?.summary;
  const cutShort = each.results.some((result) => result.summary.cutShort);
  return [
    each.policy,
    each.mode,
    summary?.fleet,
    summary?.relocators,
    summary?.settings.train,
    ...[usesHindsight(each), cutShort].map((flag) => (flag ? 'yes' : 'no')),
  ];
}

const rounded = (value?: number | null): Cell =>
  value === undefined || value === null ? undefined : Math.round(1000 * value) / 1000;

/** The tables of a comparison, by name. A `_ci95` column is half the width of the 95% confidence interval. */
export function comparisonTables({ cases }: Comparison): Record<string, Table> {
  const eachDay = (columns: string[], rows: (result: Case['results'][number]) => Cell[][]): Table => ({
    columns: [...CASE_COLUMNS, 'day', ...columns],
    rows: cases.flatMap((each) =>
      each.results.flatMap((result) => rows(result).map((row) => [...caseCells(each), result.summary.day, ...row])),
    ),
  });
  return {
    comparison: {
      columns: [...CASE_COLUMNS, 'days', ...FIGURES.flatMap(({ key }) => [key, `${key}_ci95`])],
      rows: cases.map((each) => [
        ...caseCells(each),
        each.results.length,
        ...FIGURES.map((figure) => estimateOf(each, figure)).flatMap((estimate) => [
          rounded(estimate?.mean),
          rounded(estimate?.margin),
        ]),
      ]),
    },
    days: eachDay(
      FIGURES.map(({ key }) => key),
      (result) => [FIGURES.map((figure) => rounded(figure.of(result)))],
    ),
    hours: eachDay(
      ['hour', 'requests', 'lost'],
      ({ summary }) => summary.measures?.byHour.map(({ requests, lost }, hour) => [hour, requests, lost]) ?? [],
    ),
    zones: eachDay(
      ['zone', 'requests', 'lost', 'imbalance_ratio', 'peak_imbalance_ratio'],
      ({ summary }) =>
        summary.measures?.byZone.map((zone) => [
          zone.zone,
          zone.requests,
          zone.lost,
          rounded(zone.imbalanceRatio),
          rounded(zone.peakImbalanceRatio),
        ]) ?? [],
    ),
    trains: eachDay(
      ['vehicles', 'moves'],
      ({ summary }) => summary.measures?.trainLengths.map((moves, vehicles) => [vehicles, moves]) ?? [],
    ),
  };
}
