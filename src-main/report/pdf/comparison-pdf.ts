import {
  caseName,
  caveatsOf,
  type Comparison,
  estimateOf,
  type Figure,
  FIGURES,
  verdictOf,
} from '../../model/comparison.ts';
import { formatDay } from '../../model/day.ts';
import type { Paper } from '../../model/plan.ts';
import { counted, formatEstimate } from '../../model/words.ts';
import { GENERATED, isGenerated, LIVE_OR_PRINTED, marksOf, NO_VERDICT } from '../wording.ts';
import { type Block, BODY, gap, heading, labelled, paragraph } from './blocks.ts';
import { paginate, print } from './pages.ts';
import { Pen, type Style } from './pen.ts';
import { type Cell, table } from './table.ts';

const SMALL: Style = { size: 9 };
const CASES_A_TABLE = 4;

/** A report for someone who was not there: the result first, then the evidence, then its limits. */
export async function comparisonPdf(comparison: Comparison, paper: Paper): Promise<Uint8Array> {
  const { days } = comparison;
  const title = 'Policies compared';
  const pen = new Pen(paper, title, new Date(days.at(-1) ?? 0));
  const part = (name: string, blocks: Block[]): Block[] =>
    blocks.length > 0 ? [...heading(pen, name), ...blocks] : [];
  const blocks = [
    ...paragraph(pen, verdictOf(comparison) || NO_VERDICT, { size: 13, bold: true }),
    gap(4),
    ...labelled(pen, 'Days', days.join(', '), 44, BODY),
    ...labelled(pen, 'Mode', LIVE_OR_PRINTED, 44),
    ...part('All figures', figureTables(pen, comparison)),
    ...part(
      'Caveats',
      caveatsOf(comparison).flatMap((caveat) => labelled(pen, '•', caveat, 12)),
    ),
  ];
  const date = days.length === 1 ? formatDay(days[0]) : counted(days.length, 'day');
  const banner = isGenerated(comparison) ? GENERATED : undefined;
  return print(pen, [paginate(pen, { title, date, banner }, blocks)], () => 'Fleetshift');
}

function figureTables(pen: Pen, comparison: Comparison): Block[] {
  const { cases } = comparison;
  const cell = (text: string): Cell => [{ text, style: SMALL }];
  return Array.from({ length: Math.ceil(cases.length / CASES_A_TABLE) }, (_, index) => {
    const shown = cases.slice(index * CASES_A_TABLE, (index + 1) * CASES_A_TABLE);
    const titles = shown.map((each) => ({
      title: [caseName(comparison, each), ...marksOf(comparison, each)].join(', '),
    }));
    const row = (figure: Figure): Cell[] => [
      cell(figure.label),
      ...shown.map((each) => cell(formatEstimate(estimateOf(each, figure), figure.unit))),
    ];
    return [...table(pen, [{ title: '', width: 170 }, ...titles], FIGURES.map(row), 2), gap(10)];
  }).flat();
}
