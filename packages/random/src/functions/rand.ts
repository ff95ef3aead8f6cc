import { Sampler, samplerFunction } from '../sampling/sampler.ts';
import type { Sampler0 } from '../sampling/types.ts';
import { nextUniform } from '../sampling/uniforms.ts';
import { globalStream } from '../streams/current.ts';
import { stateOf } from '../streams/rand-stream.ts';

/** A uniform that stays below 1 when it is rounded to single: at most 1 − 2^-24. */
export const SINGLE_UNIFORM = 'min(uniform(), 0.9999999403953552)';

const uniforms = new Sampler({ name: 'rand', parameters: [], formula: 'uniform()', singleFormula: SINGLE_UNIFORM });

/**
 * Uniform random numbers, strictly between 0 and 1.
 * @example rand(2, 3, 'single')
 */
export const rand: Sampler0 = (...args) =>
  (args.length > 0 ? uniforms.call(args) : nextUniform(stateOf(globalStream()))) as never;

/**
 * Standard normal random numbers. Each part of a complex one has variance ½.
 * @example randn(1, 5)
 */
export const randn: Sampler0 = samplerFunction(
  new Sampler({ name: 'randn', parameters: [], formula: 'normal()', complexFormula: 'normal() * sqrt(0.5)' }),
);
