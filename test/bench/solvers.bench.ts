import { runDay } from '../../src-main/engine/run.ts';
import { manhattan } from '../support/real-data.ts';
import { lossNote, needsRealData, show, timed } from './measure.ts';

needsRealData();
const { app, inputs } = await manhattan();
const [onFlow, onGlpk] = await Promise.all(
  ['flow', 'glpk'].map((solver) => inputs('opr', 5000, 200, { train: 7, solver })),
);

show('opr, Manhattan, first run', (await timed(() => runDay(onFlow))).seconds, 's', { atMost: 1 });
const flow = await timed(() => runDay(onFlow), 5);
const glpk = await timed(() => runDay(onGlpk), 5);
show('opr on min-cost flow, median of 5', flow.seconds, 's', { atMost: 1, note: lossNote(flow.result) });
show('opr on glpk.js, median of 5', glpk.seconds, 's', { note: lossNote(glpk.result) });
show('Speed-up', glpk.seconds / flow.seconds, 'times', { atLeast: 20 });
await app.close();
