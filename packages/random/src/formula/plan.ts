import * as codes from '../../assembly/operations.ts';
import { getEngine } from '../engine/engine.ts';
import { isDraw, type Program, type Step } from './parse.ts';

/** A step whose values are given from outside: a parameter, or a draw made in an earlier pass. */
export interface Source {
  readonly step: number;
  /** Whether it differs between elements. */
  readonly varies: boolean;
}

/** A program as the interpreter's instructions. Source k is expected in register k. */
export interface Plan {
  readonly words: Uint32Array;
  /** The instructions before this one give the same block every time, and are run once. */
  readonly bodyStart: number;
  readonly length: number;
  /** The register of the result. */
  readonly result: number;
  /** If the last instruction chooses by a condition that all elements share: the registers of that and of its "then". */
  readonly guard?: { readonly condition: number; readonly value: number };
}

/** Chains that the interpreter does in one pass: an operation, those that lead to one of its inputs, and all together. */
const FUSIONS = [
  { outer: 'PLUS', inner: ['TIMES'], input: 0, fused: 'FUSED_TIMES_PLUS' },
  { outer: 'PLUS', inner: ['TIMES'], input: 1, fused: 'FUSED_TIMES_PLUS' },
  { outer: 'PLUS', inner: ['FLOOR', 'TIMES'], input: 1, fused: 'FUSED_TIMES_FLOOR_PLUS' },
  { outer: 'MINUS', inner: ['TIMES'], input: 0, fused: 'FUSED_TIMES_MINUS' },
  { outer: 'MIN', inner: ['MAX'], input: 0, fused: 'FUSED_MAX_MIN' },
] as const;

/** The inputs of the last step in a chain of these operations from step `index` back, if there is such a chain. */
function inputsOfChain(
  program: Program,
  index: number,
  [operation, ...rest]: readonly string[],
): Step['inputs'] | undefined {
  const step = program[index];
  if (step.operation !== operation) return undefined;
  return rest.length === 0 ? step.inputs : inputsOfChain(program, step.inputs[0], rest);
}

/** An inner step that nothing else needs is then left out of the plan. */
function fuse(step: Step, _: number, program: Program): Step {
  for (const { outer, inner, input, fused } of FUSIONS) {
    const first = step.operation === outer && inputsOfChain(program, step.inputs[input], inner);
    if (first) return { operation: fused as Step['operation'], inputs: [...first, step.inputs[1 - input]] };
  }
  return step;
}

/** The steps that `target` is made from, in order, stopping at the sources. */
function stepsNeeded(program: Program, target: number, sources: ReadonlyMap<number, unknown>): number[] {
  const needed = new Set([target]);
  for (let step = target; step >= 0; step--) {
    if (needed.has(step) && !sources.has(step)) for (const input of program[step].inputs) needed.add(input);
  }
  return [...needed].filter((step) => !sources.has(step)).sort((a, b) => a - b);
}

/** Plans the work for one step of a program. */
export function makePlan(formula: Program, target: number, sources: readonly Source[]): Plan {
  const program = formula.map(fuse);
  const registerOf = new Map(sources.map(({ step }, register) => [step, register]));
  const varying = new Set(sources.filter((source) => source.varies).map((source) => source.step));
  const needed = stepsNeeded(program, target, registerOf);
  for (const step of needed) {
    if (isDraw(program[step]) || program[step].inputs.some((input) => varying.has(input))) varying.add(step);
  }
  const body = needed.filter((step) => varying.has(step));
  const order = [...needed.filter((step) => !varying.has(step)), ...body];
  if (order.length > codes.MAX_INSTRUCTIONS) throw new Error(`A formula has more than ${codes.MAX_INSTRUCTIONS} steps`);

  const { kernels } = getEngine();
  const wordsEach = codes.INSTRUCTION_BYTES / 4;
  const words = new Uint32Array(order.length * wordsEach);
  const constants = new Float64Array(words.buffer);
  let registersUsed = sources.length;
  order.forEach((step, index) => {
    const { operation, value = 0 } = program[step];
    const inputs = [...program[step].inputs];
    // The interpreter is quickest when what varies comes first, and sums and products are the same either way round.
    if (/PLUS|TIMES/.test(operation) && !varying.has(inputs[0])) [inputs[0], inputs[1]] = [inputs[1], inputs[0]];
    // Arithmetic overwrites an input of the body that nothing later needs, which keeps the working set small.
    const isSpent = (input: number): boolean =>
      body.includes(input) && !order.slice(index + 1).some((later) => program[later].inputs.includes(input));
    const spent = isDraw(program[step]) ? undefined : inputs.find(isSpent);
    registerOf.set(step, spent === undefined ? registersUsed++ : registerOf.get(spent)!);
    const addresses = [step, ...inputs].map((each) => kernels.registerAddress(registerOf.get(each)!));
    words.set([codes[operation as keyof typeof codes], ...addresses], index * wordsEach);
    words[index * wordsEach + 5] = inputs.reduce((bits, input, k) => bits | (Number(varying.has(input)) << k), 0);
    constants[((index + 1) * wordsEach) / 2 - 1] = value;
  });
  if (registersUsed > codes.REGISTER_COUNT)
    throw new Error(`A formula needs more than ${codes.REGISTER_COUNT} registers`);

  const { operation, inputs } = program[target];
  const isGuarded = operation === 'CHOOSE' && !varying.has(inputs[0]);
  return {
    words,
    bodyStart: order.length - body.length,
    length: order.length,
    result: registerOf.get(target)!,
    guard: isGuarded ? { condition: registerOf.get(inputs[0])!, value: registerOf.get(inputs[1])! } : undefined,
  };
}

let loaded: Plan | undefined;

/** Puts a plan's instructions where the interpreter reads them. */
export function loadPlan(plan: Plan): void {
  if (plan === loaded) return;
  const { kernels, memory } = getEngine();
  memory.set(plan.words, kernels.programAddress() / 4);
  loaded = plan;
}
