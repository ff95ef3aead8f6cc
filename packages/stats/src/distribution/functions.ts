// A family's public functions: MATLAB's argument rules, written once.
import { parseOptions, refuseExtra, splitArguments } from '@colmajor/core/internal';
import { readBounds, type Bound } from './confidence.ts';
import type { Family } from './family.ts';
import type { Pointwise } from './pointwise.ts';

type BoundOf = (inputs: unknown[], bound: Bound, isSingle: boolean) => unknown;

function areNumbers(args: readonly unknown[]): args is number[] {
  for (let k = 0; k < args.length; k++) if (typeof args[k] !== 'number') return false;
  return true;
}

/** Evaluates `(x, ...parameters, pCov?, alpha?, options?)`. `boundOf` is for the functions that have confidence bounds. */
function evaluate(
  caller: string,
  { descriptor }: Family,
  args: readonly unknown[],
  values: Pointwise,
  boundOf?: BoundOf,
): unknown {
  const { parameters, omitted } = descriptor;
  if (args.length === parameters.length + 1 && areNumbers(args)) {
    return values.scalar(args[0], args[1], args[2], args[3], undefined);
  }
  const [[x, ...given], rest] = splitArguments(args);
  const inputs = [x, ...parameters.map((_, k) => (given[k] === undefined ? omitted?.[k] : given[k]))];
  const more = given.slice(parameters.length);
  if (!boundOf || more.length === 0) {
    refuseExtra(caller, more);
    return values.apply(caller, inputs, undefined, parseOptions(caller, rest, ['out']).out);
  }
  refuseExtra(caller, [...more.slice(2), ...rest]);
  const { bounds, isSingle } = readBounds(caller, parameters.length, more[0], more[1]);
  return [values.apply(caller, inputs, undefined), ...bounds.map((bound) => boundOf(inputs, bound, isSingle))];
}

export function evaluatePdf(family: Family, args: readonly unknown[]): unknown {
  return evaluate(`${family.descriptor.prefix}pdf`, family, args, family.densities);
}

export function evaluateCdf(family: Family, args: readonly unknown[]): unknown {
  const { bounds, descriptor } = family;
  const caller = `${descriptor.prefix}cdf`;
  const others = args.filter((arg) => typeof arg !== 'string' || arg.toLowerCase() !== 'upper');
  const upper = others.length < args.length;
  const boundOf: BoundOf | undefined =
    bounds &&
    ((inputs, bound, isSingle) => bounds.tails.apply(caller, inputs, { ...bound, upper }, undefined, isSingle));
  return evaluate(caller, family, others, upper ? family.upperTails : family.lowerTails, boundOf);
}

export function evaluateInv(family: Family, args: readonly unknown[]): unknown {
  const { bounds, descriptor } = family;
  const caller = `${descriptor.prefix}inv`;
  const boundOf: BoundOf | undefined =
    bounds && ((inputs, bound, isSingle) => bounds.quantiles.apply(caller, inputs, bound, undefined, isSingle));
  return evaluate(caller, family, args, family.quantiles, boundOf);
}

/** A public function. Given only numbers, and the right count of them, it goes straight to the mathematics. */
function publicFunction<F>(
  family: Family,
  { scalar }: Pointwise,
  general: (family: Family, args: readonly unknown[]) => unknown,
): F {
  const { parameters, omitted = [] } = family.descriptor;
  const [a, b, c] = omitted;
  const needed = parameters.findLastIndex((_, k) => omitted[k] === undefined) + 1;
  return ((...args: unknown[]) =>
    args.length > needed && args.length <= parameters.length + 1 && areNumbers(args)
      ? scalar(args[0], args[1] ?? a, args[2] ?? b, args[3] ?? c, undefined)
      : general(family, args)) as F;
}

export function pdfOf<F>(family: Family): F {
  return publicFunction(family, family.densities, evaluatePdf);
}

export function cdfOf<F>(family: Family): F {
  return publicFunction(family, family.lowerTails, evaluateCdf);
}

export function invOf<F>(family: Family): F {
  return publicFunction(family, family.quantiles, evaluateInv);
}

export function statOf<F>({ descriptor: { prefix, parameters, omitted }, moments }: Family): F {
  return ((...args: unknown[]) => {
    refuseExtra(`${prefix}stat`, args.slice(parameters.length));
    // The first parameter is always needed, so that a call with none is an error.
    const inputs = parameters.map((_, k) => (args[k] === undefined && k > 0 ? omitted?.[k] : args[k]));
    return moments.map((moment) => moment.apply(`${prefix}stat`, inputs, undefined));
  }) as F;
}
