// How histcounts chooses evenly spaced bins.
import { allocate } from '@colmajor/core/internal';
import { between, valuesAtRanks } from './selection.ts';

const CALLER = 'histcounts';
/** The most bins that a rule or a width may lead to. */
const MOST_BINS = 65_536;
/** Whole numbers over a range up to this get a bin each by default. */
const WIDEST_INTEGER_RANGE = 50;
const SMALLEST_NORMAL = 2.2250738585072014e-308;

export const BIN_METHODS = ['auto', 'scott', 'fd', 'integers', 'sturges', 'sqrt'] as const;
export type BinMethod = (typeof BIN_METHODS)[number];

/** The interval to cover. With `isFixed` its ends are the outer edges; otherwise those are round numbers beyond it. */
export interface Span {
  low: number;
  high: number;
  isFixed: boolean;
}

/** The distance from x to the next double. */
function spacingAt(x: number): number {
  return Math.max(2 ** (Math.floor(Math.log2(x)) - 52), Number.MIN_VALUE);
}

/** Read from text, since `10 ** n` is not always the nearest double. */
function powerOfTenBelow(x: number): number {
  return Number(`1e${Math.floor(Math.log10(x))}`);
}

/** (high − low) / parts, even where the difference overflows. */
function share(low: number, high: number, parts: number): number {
  return Number.isFinite(high - low) ? (high - low) / parts : Math.min(high / parts - low / parts, Number.MAX_VALUE);
}

function edgesFrom(left: number, width: number, bins: number, right: number): Float64Array {
  const edges = allocate(CALLER, [1, bins + 1], 'double');
  const stepped = (k: number): number =>
    Number.isFinite(k * width) ? left + k * width : 2 * (left / 2 + k * (width / 2));
  for (let k = 0; k < bins; k++) edges[k] = Math.min(stepped(k), Number.MAX_VALUE);
  edges[bins] = Math.min(Number.isNaN(right) ? stepped(bins) : right, Number.MAX_VALUE);
  return edges;
}

/** Bins of one width from `left` on, with the last edge stretched to `high` if rounding left it short. */
function covering(left: number, width: number, bins: number, high: number): Float64Array {
  const edges = edgesFrom(left, width, bins, NaN);
  edges[bins] = Math.max(edges[bins], high);
  return edges;
}

function evenEdges(low: number, high: number, bins: number): Float64Array {
  const edges = allocate(CALLER, [1, bins + 1], 'double');
  const overflows = !Number.isFinite((high - low) * bins);
  for (let k = 0; k < bins; k++) edges[k] = overflows ? between(low, high, k / bins) : low + (k * (high - low)) / bins;
  edges[bins] = high;
  return edges;
}

function multipleBelow(x: number, width: number): number {
  return Math.max(Math.min(width * Math.floor(x / width), x), -Number.MAX_VALUE) + 0;
}

function magnitudeOf({ low, high }: Span): number {
  return Math.max(Math.abs(low), Math.abs(high));
}

/** Data that hardly vary get a range of about 1 around them, with its ends on halves. */
function edgesAroundPoint(span: Span, bins: number): Float64Array | undefined {
  const { low, high } = span;
  const spacing = spacingAt(magnitudeOf(span));
  if (high - low > Math.max(Math.sqrt(spacing), SMALLEST_NORMAL)) return undefined;
  const margin = Math.max(1, Math.ceil(bins * spacing)) / 4;
  const toHalf = (x: number, round: (x: number) => number): number =>
    Math.abs(x) < 2 ** 52 ? round(2 * x) / 2 : Math.sign(x) * Math.min(Math.abs(x), Number.MAX_VALUE);
  return evenEdges(toHalf(low - margin, Math.floor), toHalf(high + margin, Math.ceil), bins);
}

/** So many bins, with a first edge and a width of few digits. */
export function edgesForCount(span: Span, bins: number): Float64Array {
  const { low, high } = span;
  if (span.isFixed) return evenEdges(low, high, bins);
  const aroundPoint = edgesAroundPoint(span, bins);
  if (aroundPoint) return aroundPoint;
  const rough = Math.max(share(low, high, bins), spacingAt(magnitudeOf(span)));
  const unit = powerOfTenBelow(rough);
  const oneDigit = unit * Math.max(1, Math.floor(rough / unit));
  const left = multipleBelow(low, oneDigit);
  if (bins === 1) return covering(left, oneDigit, 1, high);
  // Any width between these two puts `high` in the last bin. Their distance says how many digits are needed.
  const [narrowest, widest] = [share(left, high, bins), share(left, high, bins - 1)];
  const digit = powerOfTenBelow(widest - narrowest);
  return covering(left, digit * Math.ceil(narrowest / digit) || narrowest, bins, high);
}

/** Bins of this width, on its multiples or from the lower limit on. Too many give way to wider ones. */
export function edgesForWidth(span: Span, width: number): Float64Array {
  const { low, high, isFixed } = span;
  const left = isFixed ? low : multipleBelow(low, width);
  const steps = Number.isFinite(high - left) ? (high - left) / width : high / width - left / width;
  // A limit that a whole number of bins misses only by rounding gets no sliver of a bin.
  const bins = Math.max(1, Math.ceil(isFixed ? steps * (1 - 4 * Number.EPSILON) : steps));
  if (!(bins <= MOST_BINS)) return edgesForCount(span, MOST_BINS);
  return isFixed ? edgesFrom(left, width, bins, high) : covering(left, width, bins, high);
}

/** Bins of about this width: 1, 2, 3 or 5 times a power of ten, or what fits between fixed limits. */
function edgesNearWidth(span: Span, rough: number): Float64Array {
  if (span.isFixed) {
    const bins = rough > 0 ? Math.ceil(share(span.low, span.high, 1) / rough) : 1;
    return edgesForCount(span, Math.min(Math.max(bins, 1), MOST_BINS));
  }
  const width = Math.min(Math.max(rough, spacingAt(magnitudeOf(span))), 1e308);
  const unit = powerOfTenBelow(width);
  const digits = width / unit;
  const round = digits < 1.5 ? 1 : digits < 2.5 ? 2 : digits < 4 ? 3 : digits < 7.5 ? 5 : 10;
  return edgesAroundPoint(span, 1) ?? edgesForWidth(span, round * unit);
}

/** A bin centred on each whole number, or on each multiple of a power of ten if those would be too many. */
function integerEdges(span: Span): Float64Array {
  const { low, high } = span;
  const needed = Math.max(share(low, high, MOST_BINS), 2 * spacingAt(magnitudeOf(span)));
  const width = needed > 1 ? Number(`1e${Math.ceil(Math.log10(needed))}`) : 1;
  if (span.isFixed) {
    const first = width * (Math.ceil(low / width) + 0.5);
    const inner = Math.max(0, Math.floor(high / width) - Math.ceil(low / width));
    return edgesFrom(first - width, width, inner + 1, high).fill(low, 0, 1);
  }
  const [first, last] = [Math.round(low / width), Math.round(high / width)];
  return covering(Math.max(width * (first - 0.5), -Number.MAX_VALUE), width, last - first + 1, high);
}

/** In units of the largest magnitude, so that squares neither overflow nor vanish. */
function standardDeviation(x: Float64Array, scale: number): number {
  if (x.length < 2 || scale === 0) return 0;
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] / scale;
  const mean = sum / x.length;
  for (let i = 0; i < x.length; i++) squares += (x[i] / scale - mean) * (x[i] / scale - mean);
  return scale * Math.sqrt(squares / (x.length - 1));
}

function areWhole(x: Float64Array): boolean {
  for (let i = 0; i < x.length; i++) if (!Number.isInteger(x[i])) return false;
  return true;
}

/** The edges that a rule chooses for the finite values `x`, whose extremes are `data`. */
export function edgesByRule(method: BinMethod, x: Float64Array, data: Span, span: Span): Float64Array {
  const n = x.length;
  const isNarrow = data.high - data.low <= WIDEST_INTEGER_RANGE && magnitudeOf(data) <= 2 ** 52;
  if (method === 'integers' || (method === 'auto' && n > 0 && isNarrow && areWhole(x))) return integerEdges(span);
  if (n === 0) return span.isFixed ? edgesForCount(span, 1) : Float64Array.of(0, 1);
  if (method === 'sturges' || method === 'sqrt') {
    const bins = Math.ceil(method === 'sqrt' ? Math.sqrt(n) : Math.log2(n) + 1);
    return span.isFixed ? edgesForCount(span, bins) : edgesNearWidth(span, share(span.low, span.high, bins));
  }
  if (method !== 'fd') return edgesNearWidth(span, 3.5 * (standardDeviation(x, magnitudeOf(data)) / Math.cbrt(n)));
  // Freedman and Diaconis. Where the middle half of the data is nearly constant, a tenth of the range stands in.
  const [lower, upper] = valuesAtRanks(x.slice(), 0, n, [n / 4 - 0.5, (3 * n) / 4 - 0.5]);
  return edgesNearWidth(span, 2 * (Math.max(share(lower, upper, 1), share(data.low, data.high, 10)) / Math.cbrt(n)));
}
