// Whether WebGL is being drawn by the processor, as it is where Chromium finds no GPU that it can use.

export function isSoftwareRendering(context: unknown): boolean {
  const gl = context as Partial<WebGLRenderingContext> | null | undefined;
  const info = gl?.getExtension?.('WEBGL_debug_renderer_info');
  return Boolean(
    info && /SwiftShader|Basic Render/.test(String(gl?.getParameter?.(info.UNMASKED_RENDERER_WEBGL))),
  );
}
