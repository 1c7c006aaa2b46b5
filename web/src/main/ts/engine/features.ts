/** A module that holds nothing but the type of an empty struct. */
const GC_MODULE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 3, 1, 0x5f, 0]);

const NEEDS: [name: string, isMet: () => boolean][] = [
  ["Web Workers", () => typeof Worker === "function"],
  ["WebAssembly's garbage collection", () => WebAssembly.validate(GC_MODULE)],
  ["WebAssembly's JavaScript Promise Integration", () => "Suspending" in WebAssembly],
  ["DecompressionStream", () => typeof DecompressionStream === "function"],
];

/** Says what this browser lacks to run the engine, in words for its user. Undefined if nothing. */
export function missingFeatures(): string | undefined {
  const lacking =
    typeof WebAssembly === "object"
      ? NEEDS.filter(([, isMet]) => !isMet()).map(([name]) => name)
      : ["WebAssembly"];
  return lacking.length === 0
    ? undefined
    : `This browser cannot run BASIC, because it lacks ${lacking.join(" and ")}. ` +
        "An up-to-date Chrome or Firefox can.";
}
