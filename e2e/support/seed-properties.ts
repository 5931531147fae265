// Property tests run the same cases every time, so that none of them can be flaky.
import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 20261221) });
