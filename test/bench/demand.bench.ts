import { demandReport } from '../../src-main/engine/demand/report.ts';
import { manhattan } from '../support/real-data.ts';
import { servedTrips } from '../support/served-trips.ts';
import { needsRealData, show } from './measure.ts';

needsRealData();
const { app, inputs } = await manhattan();
const day = await inputs('none', 5000, 50);
const { observed, estimated } = demandReport({ ...day, trips: await servedTrips(day, 'shift') });
show('Manhattan with 5,000 vehicles: observed, of all requests', (100 * observed) / day.trips.start.length, '%');
show('Estimated, of all requests', (100 * estimated) / day.trips.start.length, '%', { atLeast: 95, atMost: 105 });
await app.close();
