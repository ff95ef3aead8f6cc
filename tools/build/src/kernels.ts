import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import asc from 'assemblyscript/asc';
import binaryen from 'binaryen';

// Warning 112 is about vectors in exported functions; these are exported only from one file to another.
const COMMON_FLAGS = [
  '--runtime',
  'stub',
  '--noAssert',
  '--use',
  'abort=',
  '--disableWarning',
  '112',
  '--memoryBase',
  '1024',
  '--optimizeLevel',
  '3',
];
const SIMD_FLAGS = ['--enable', 'simd', '--shrinkLevel', '0'];
const PORTABLE_FLAGS = ['--disable', 'bulk-memory,nontrapping-f2i,sign-extension', '--shrinkLevel', '2'];

/**
 * Reads a source file for one of the two builds. The portable one takes `name.portable.ts` for `name.ts` where there
 * is one. The SIMD one turns the doc tag `@inline` into the decorator, which other TypeScript tools cannot parse.
 */
function readSource(path: string, portable: boolean): string | null {
  if (!existsSync(path)) return null;
  const twin = realpathSync(path).replace(/\.ts$/, '.portable.ts');
  if (portable) return readFileSync(path.endsWith('.ts') && existsSync(twin) ? twin : path, 'utf8');
  return readFileSync(path, 'utf8').replaceAll(/@inline\s*\*\//g, '*/ @inline');
}

async function compile(entry: string, portable: boolean): Promise<Uint8Array> {
  let binary: Uint8Array | undefined;
  const flags = [...COMMON_FLAGS, ...(portable ? PORTABLE_FLAGS : SIMD_FLAGS)];
  const { error } = await asc.main([entry, '--outFile', 'kernels.wasm', ...flags], {
    stderr: process.stderr,
    readFile: (name, folder) => readSource(resolve(folder, name), portable),
    writeFile: (_, contents) => void (binary = contents as Uint8Array),
  });
  if (error || !binary) throw new Error(`Could not compile ${resolve(entry)}`, { cause: error });
  return binary;
}

/** The start of memory, below `--memoryBase`. */
const POOL_BYTES = 1024;

/**
 * Turns vector constants of two equal doubles into loads from a pool. V8 builds each one with three instructions,
 * often again on every turn of a loop, and in log and exp those outnumber the arithmetic.
 */
function poolConstants(binary: Uint8Array): Uint8Array {
  const pool: string[] = [];
  const features =
    binaryen.Features.SIMD128 |
    binaryen.Features.NontrappingFPToInt |
    binaryen.Features.SignExt |
    binaryen.Features.MutableGlobals;
  const source = binaryen.readBinary(binary);
  source.setFeatures(features);
  const text = source
    .emitText()
    .replaceAll(/\(v128\.const i32x4 (\w+) (?!\1)(\w+) \1 \2\)/g, (_, low: string, high: string) => {
      const bytes = Buffer.from(Uint32Array.of(Number(low), Number(high)).buffer)
        .toString('hex')
        .replaceAll(/../g, '\\$&');
      if (!pool.includes(bytes)) pool.push(bytes);
      return `(v128.load64_splat offset=${8 * pool.indexOf(bytes)} (i32.const 0))`;
    });
  if (8 * pool.length > POOL_BYTES) throw new Error(`There is no room for ${pool.length} vector constants`);
  const pooled = binaryen.parseText(text.replace(/\)\s*$/, () => `(data (i32.const 0) "${pool.join('')}"))`));
  pooled.setFeatures(features);
  return pooled.emitBinary();
}

/** Binaryen's translation of a module to JavaScript, as the body of a function of its imports. */
function toJavaScript(binary: Uint8Array): string {
  const module = binaryen.readBinary(binary);
  module.setFeatures(binaryen.Features.MutableGlobals);
  binaryen.setOptimizeLevel(2);
  const text = module.emitAsmjs();
  module.dispose();
  const instantiation = text.lastIndexOf('var retasmFunc = ');
  if (instantiation < 0) throw new Error('Binaryen has changed the form of its JavaScript');
  return `${text.slice(0, instantiation).replaceAll(/^import .*$/gm, '')}\nreturn asmFunc(imports);`;
}

/** Compiles a module of the package in the working directory into `generated/<name>.js`. */
export async function buildKernels(entry = 'assembly/index.ts', name = 'kernels'): Promise<void> {
  const binary = Buffer.from(poolConstants(await compile(entry, false))).toString('base64');
  const portable = toJavaScript(await compile(entry, true));
  mkdirSync('generated', { recursive: true });
  writeFileSync(
    `generated/${name}.js`,
    `export const binary = '${binary}';\n\nexport function portable(imports) {\n${portable}\n}\n`,
  );
  writeFileSync(
    `generated/${name}.d.ts`,
    'export const binary: string;\nexport function portable(imports: object): unknown;\n',
  );
}
