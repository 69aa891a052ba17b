import fc from 'fast-check';

// Property tests are repeatable; set FLEETSHIFT_SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.FLEETSHIFT_SEED ?? 1) });
