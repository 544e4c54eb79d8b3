// The module that Emscripten writes beside these files.
export interface Module {
  ccall(name: string, result: string | null, types: string[], values: unknown[]): unknown;
  FS: {
    writeFile(path: string, data: string | Uint8Array): void;
    readFile(path: string): Uint8Array<ArrayBuffer>;
    unlink(path: string): void;
    mkdir(path: string): void;
  };
}

export default function create(options: {
  wasmBinary: ArrayBuffer;
  printErr(line: string): void;
}): Promise<Module>;
