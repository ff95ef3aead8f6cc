/** What a module's kernels call back, by the name of the AssemblyScript file that declares it. */
export type KernelImports = Record<string, Record<string, (...args: number[]) => number | void>>;

/** One AssemblyScript module, compiled twice at build time. Both versions give the same values. */
export interface CompiledKernels {
  /** WebAssembly with SIMD, in hexadecimal. Base 64 would hide its repetitions from a bundle's compression. */
  readonly binary: string;
  /** The same source with one lane in place of two, translated to JavaScript. */
  readonly portable: (imports: KernelImports) => unknown;
}

/** A module's memory never grows, so views of it stay valid. */
export type KernelInstance<Exports> = Exports & { readonly memory: { readonly buffer: ArrayBuffer } };

function fromHex(text: string): Uint8Array<ArrayBuffer> {
  // Four bytes at a time, since this runs before the engine has compiled it.
  const words = new DataView(new ArrayBuffer(4 * Math.ceil(text.length / 8)));
  for (let at = 0; at < text.length; at += 8)
    words.setUint32(at / 2, parseInt(text.slice(at, at + 8).padEnd(8, '0'), 16));
  return new Uint8Array(words.buffer, 0, text.length / 2);
}

/** Instantiates the WebAssembly version at once, or the portable one where that is missing or forbidden. */
export function instantiate<Exports>(kernels: CompiledKernels, imports: KernelImports = {}): KernelInstance<Exports> {
  let exports: unknown;
  try {
    exports = new WebAssembly.Instance(new WebAssembly.Module(fromHex(kernels.binary)), imports).exports;
  } catch {
    // No WebAssembly, no SIMD, a Content Security Policy, or no address space for another memory.
    exports = kernels.portable(imports);
  }
  return exports as KernelInstance<Exports>;
}
