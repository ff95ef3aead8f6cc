// MATLAB's constants for poissrnd. This file is both AssemblyScript and TypeScript.

/** From this rate on, a gamma draw skips ahead. */
export const LARGE_RATE = 15.0;
/** It is the time of event number ⌊share × rate⌋. */
export const SKIPPED_SHARE = 0.875;
