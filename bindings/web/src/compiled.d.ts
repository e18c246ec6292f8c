// What Emscripten makes of core/. build.js says where it is.
declare module "compiled:wasm" {
  const bytes: Uint8Array;
  export default bytes;
}

declare module "compiled:glue" {
  export interface Compiled {
    HEAPU8: Uint8Array;
    progress: (activity: number) => void;
    _malloc(size: number): number;
    _free(pointer: number): void;
    _cplanar_call(request: number, input: number, size: number): number;
  }
  export default function start(settings: { wasmBinary: Uint8Array }): Promise<Compiled>;
}
