// What the other colmajor packages build on. It is not for users, and may change in any release.
export * from './engine/inversion-coefficients.ts';
export type { Job } from './formula/evaluate.ts';
export * from './formula/parse.ts';
export { SINGLE_UNIFORM } from './functions/rand.ts';
export * from './sampling/count-trials.ts';
export * from './sampling/kernel.ts';
export * from './sampling/sampler.ts';
export * from './sampling/scratch.ts';
export * from './sampling/sequential-formula.ts';
export type * from './sampling/types.ts';
export * from './sampling/uniforms.ts';
export * from './streams/current.ts';
export { makeStream, stateOf } from './streams/rand-stream.ts';
export * from './streams/state.ts';
