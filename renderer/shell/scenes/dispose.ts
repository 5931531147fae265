// Frees the GPU side of everything under an object. three.js frees nothing by itself.
import type { BufferGeometry, Material, Object3D, Skeleton, Texture } from 'three';

type Holder = Object3D & {
  geometry?: BufferGeometry;
  material?: Material | Material[];
  skeleton?: Skeleton;
  dispose?(): void;
};

export function disposeTree(root: Object3D): void {
  // A scene's background and environment.
  disposeTextures(Object.values(root));
  root.traverse((object: Holder) => {
    object.geometry?.dispose();
    object.skeleton?.dispose();
    for (const material of [
      object.material,
      object.customDepthMaterial,
      object.customDistanceMaterial,
    ].flat()) {
      if (!material) continue;
      const { uniforms = {} } = material as { uniforms?: Record<string, { value: unknown }> };
      disposeTextures([
        ...Object.values(material),
        ...Object.values(uniforms).flatMap((uniform) => uniform.value),
      ]);
      material.dispose();
    }
    // Instanced and batched meshes, lights with shadow maps, mirrors.
    object.dispose?.();
  });
}

function disposeTextures(values: unknown[]): void {
  for (const value of values) {
    const texture = value as Texture | null | undefined;
    if (!texture?.isTexture) continue;
    texture.renderTarget?.dispose();
    texture.dispose();
  }
}
