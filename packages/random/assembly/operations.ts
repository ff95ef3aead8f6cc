// The codes of a formula's operations. This file is both AssemblyScript and TypeScript: the planner imports it too.

export const CONSTANT = 0;
export const PLUS = 1;
export const MINUS = 2;
export const TIMES = 3;
export const DIVIDE = 4;
export const CHOOSE = 5;
export const LESS = 6;
export const LESS_OR_EQUAL = 7;
export const EQUAL = 8;
export const NEGATE = 9;
export const ABS = 10;
export const MIN = 11;
export const MAX = 12;
export const FLOOR = 13;
export const CEIL = 14;
export const SQRT = 15;
export const LOG = 16;
export const LOG1P = 17;
export const EXP = 18;
export const EXPM1 = 19;
export const POW = 20;

// Several of those in one pass, each rounded as it would be alone. Only the planner makes these.
export const FUSED_TIMES_PLUS = 21;
export const FUSED_TIMES_MINUS = 22;
export const FUSED_MAX_MIN = 23;
export const FUSED_TIMES_FLOOR_PLUS = 24;

// The draws come last.
export const UNIFORM = 25;
export const NORMAL = 26;
export const GAMMA = 27;
export const BINOMIAL = 28;
export const POISSON = 29;
export const HYPERGEOMETRIC = 30;

/**
 * An instruction is six 32-bit words and a double: its code, the addresses of its result and three operands, a bit for
 * each operand that differs between elements, and a constant.
 */
export const INSTRUCTION_BYTES = 32;
export const MAX_INSTRUCTIONS = 128;
export const REGISTER_COUNT = 48;
