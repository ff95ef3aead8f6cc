import { instantiate, type KernelInstance } from '@colmajor/core/internal';
import { binary, portable } from '../../generated/quantiles.js';

/** The families and the special functions that have a kernel. */
export type KernelName =
  | 'discreteUniform'
  | 'erfcinv'
  | 'erfinv'
  | 'exponential'
  | 'extremeValue'
  | 'generalizedExtremeValue'
  | 'generalizedPareto'
  | 'geometric'
  | 'lognormal'
  | 'normal'
  | 'rayleigh'
  | 'uniform'
  | 'weibull';

/** The exports of assembly/quantiles/index.ts. */
export interface QuantileKernels
  extends
    Record<KernelName, (end: number) => void>,
    Record<'BLOCK_LENGTH' | 'P' | 'X' | 'DEFERRED', { value: number }> {
  normalQuantile(p: number): number;
}

let instance: KernelInstance<QuantileKernels> | undefined;

/** The module, which is compiled on first use. */
export function quantileKernels(): KernelInstance<QuantileKernels> {
  return (instance ??= instantiate<QuantileKernels>({ binary, portable }));
}
