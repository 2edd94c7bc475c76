export type GpuApi = 'webgpu' | 'webgl2';

export interface Adapter {
  api: GpuApi;
  name: string;
  isHardware: boolean;
}

interface WebGpu {
  requestAdapter(): Promise<{ isFallbackAdapter?: boolean; info?: Record<string, string | boolean> } | null>;
}

const SOFTWARE = /swiftshader|llvmpipe|softpipe|lavapipe|software|basic render/i;

async function webGpuAdapter(): Promise<Adapter | undefined> {
  const adapter = await (globalThis as { navigator?: { gpu?: WebGpu } }).navigator?.gpu?.requestAdapter();
  if (!adapter) return undefined;
  const {
    vendor,
    architecture,
    description,
    isFallbackAdapter = adapter.isFallbackAdapter,
  } = adapter.info ?? {};
  const name = [vendor, architecture, description].filter(Boolean).join(' ');
  return { api: 'webgpu', name, isHardware: !isFallbackAdapter && !SOFTWARE.test(name) };
}

async function webGlAdapter(): Promise<Adapter | undefined> {
  const context = new OffscreenCanvas(1, 1).getContext('webgl2');
  if (!context) return undefined;
  const name = String(
    context.getParameter(
      context.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER,
    ),
  );
  const hasFloats = context.getExtension('EXT_color_buffer_float') !== null;
  context.getExtension('WEBGL_lose_context')?.loseContext();
  return hasFloats ? { api: 'webgl2', name, isHardware: !SOFTWARE.test(name) } : undefined;
}

/** The ways to a GPU that there are here, the better first. Node has none. */
export async function findAdapters(): Promise<Adapter[]> {
  const found = await Promise.all([webGpuAdapter, webGlAdapter].map((find) => find().catch(() => undefined)));
  return found.filter((adapter) => adapter !== undefined);
}
