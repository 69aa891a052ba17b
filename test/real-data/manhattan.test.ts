import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runDay } from '../../src-main/engine/run.ts';
import { manhattan, refereed } from '../support/real-data.ts';
import { hasShared } from '../support/shared.ts';

describe.skipIf(!hasShared)('the Manhattan day', () => {
  let city;
  beforeAll(async () => (city = await manhattan()));
  afterAll(() => city.app.close());

  test.each([
    [5000, 75_298],
    [10_000, 42_891],
  ])('with %i vehicles and no relocation loses %i trips', async (fleet, lost) => {
    expect((await runDay(await city.inputs('none', fleet, 50))).summary).toMatchObject({ requests: 209_683, lost });
  });

  // The figures are an independent prototype's.
  test.each([
    [5000, 200, 7, 15.86],
    [5000, 200, 2, 17.51],
    [5000, 200, 1, 21.59],
    [10_000, 200, 7, 0.9],
    [10_000, 50, 7, 7.92],
    [10_000, 200, 1, 11.18],
  ])(
    'opr with %i vehicles, %i relocators and train %i is within a point of %f',
    async (fleet, crew, train, percent) => {
      const run = await runDay(await city.inputs('opr', fleet, crew, { train }));
      expect(Math.abs(run.summary.lostPercent - percent)).toBeLessThan(1);
      expect(await refereed(run)).toMatchObject({ violations: [], lost: run.summary.lost });
    },
  );
});
