// The little that is used of gpu.js's bundle for browsers.
declare module 'gpu.js/dist/gpu-browser.js' {
  export type GpuKernel = (a: unknown, b: unknown) => Float32Array[] | Promise<Float32Array[]>;

  export default class GPU {
    static input(values: Float32Array, size: [width: number, height: number]): unknown;
    constructor(settings: { mode: 'webgpu' | 'webgl2' });
    createKernel(source: string, settings: object): GpuKernel;
  }
}
