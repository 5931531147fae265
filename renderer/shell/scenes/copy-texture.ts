// A texture for one scene to change as it likes. It shares its pixels with the loaded one.
import { CompressedCubeTexture, type Texture } from 'three';

export function copyTexture(texture: Texture): Texture {
  if (!(texture instanceof CompressedCubeTexture)) return texture.clone();
  // Older versions of three leave these unset, and then fail to copy them.
  texture.mipmaps ??= [];
  // `clone` calls the constructor with nothing, and this one reads its first argument.
  return new CompressedCubeTexture(texture.image as never).copy(texture);
}
