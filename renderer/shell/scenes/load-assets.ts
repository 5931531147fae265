// Loads what a scene declares, all at once, with progress that follows the bytes. What scenes share is loaded once.
import { NoColorSpace, SRGBColorSpace, type WebGLRenderer } from 'three';
import type { AudioEngine } from '../audio/engine.ts';
import { fetchFile, textOf, type FetchedFile, type Meter } from '../core/fetch-file.ts';
import { causeOf } from '../core/messages.ts';
import type { Scope } from '../core/scope.ts';
import { copyTexture } from './copy-texture.ts';
import { Decoders } from './decode-assets.ts';
import { disposeTree } from './dispose.ts';
import { noAssets, type AssetList, type Assets, type Scene } from './scene.ts';

/** The share of progress kept for decoding, which reports nothing until it is done. */
const DECODING = 0.3;

export function soundsOf(scene: Scene): string[] {
  return [...(scene.assets?.sounds ?? []), ...(scene.music ? [scene.music] : [])];
}

export class AssetLoader {
  readonly #decoders: Decoders;
  /** By kind and path. `wanted` marks what the scene being loaded has asked for. */
  readonly #cache = new Map<string, { value: Promise<unknown>; wanted: boolean }>();

  constructor(
    renderer: WebGLRenderer,
    readonly engine: AudioEngine | undefined,
  ) {
    this.#decoders = new Decoders(renderer);
  }

  /** For a scene's own assets: afterwards only those are kept, so that memory follows the scene. */
  async loadScene(
    { assets = {}, music }: Scene,
    scope: Scope,
    progress: (share: number) => void,
  ): Promise<Assets> {
    for (const entry of this.#cache.values()) entry.wanted = false;
    const loading = this.load(assets, scope, progress, music);
    for (const [key, { wanted }] of this.#cache) if (!wanted) this.#cache.delete(key);
    return loading;
  }

  /** Rejects with the file's name and the cause. A scene can do without its `music`, unless it lists that too. */
  async load(
    list: AssetList,
    scope: Scope,
    progress: (share: number) => void = () => {},
    music?: string,
  ): Promise<Assets> {
    const { engine } = this;
    const assets = noAssets();
    const files: { loaded: number; total: number | undefined }[] = [];
    const jobs: Promise<unknown>[] = [];
    let done = 0;
    const report = (): void => {
      if (files.some((file) => file.total === undefined)) return;
      const total = files.reduce((sum, file) => sum + (file.total ?? 0), 0);
      const fetched = total > 0 ? files.reduce((sum, file) => sum + file.loaded, 0) / total : 0;
      progress(fetched * (1 - DECODING) + (done / jobs.length) * DECODING);
    };
    const meter = (): Meter => {
      const file: (typeof files)[number] = { loaded: 0, total: undefined };
      files.push(file);
      return (loaded, total) => {
        Object.assign(file, { loaded, total });
        report();
      };
    };
    const add = <T>(
      kind: string,
      file: string,
      decode: (fetched: FetchedFile) => Promise<T>,
      take: (value: T) => unknown,
    ): void => {
      const failed = (error: unknown): never => {
        throw new Error(`${file} did not load: ${causeOf(error)}.`, { cause: error });
      };
      jobs.push(
        this.#cached(`${kind} ${file}`, () => fetchFile(file, meter()).then(decode))
          .then(take)
          .catch(failed),
      );
    };

    for (const [name, given] of Object.entries(list.textures ?? {})) {
      const { file, data } = typeof given === 'string' ? { file: given, data: undefined } : given;
      add(
        'texture',
        file,
        (fetched) => this.#decoders.texture(fetched),
        ({ texture, image }) => {
          const own = scope.own(copyTexture(texture));
          assets.textures[name] = own;
          if (data) own.colorSpace = NoColorSpace;
          else if (image) own.colorSpace = SRGBColorSpace;
        },
      );
    }
    for (const [name, file] of Object.entries(list.models ?? {})) {
      add(
        'model',
        file,
        ({ bytes }) => this.#decoders.model(bytes, file),
        async (model) => {
          const own = (await import('./copy-model.ts')).copyModel(model);
          assets.models[name] = own;
          scope.add(() => disposeTree(own.scene));
        },
      );
    }
    const readers = {
      json: (fetched: FetchedFile): unknown => JSON.parse(textOf(fetched)),
      text: textOf,
      // A copy, since the scene may change it and the next may want it too.
      bytes: ({ bytes }: FetchedFile) => bytes.slice(0),
    };
    for (const kind of ['json', 'text', 'bytes'] as const) {
      for (const [name, file = ''] of Object.entries(list[kind] ?? {}))
        add(
          'data',
          file,
          async (fetched) => fetched,
          (fetched) => (assets[kind][name] = readers[kind](fetched)),
        );
    }
    if (engine) {
      const sounds = (list.sounds ?? []).filter((name) => engine.definition(name));
      jobs.push(...sounds.map((name) => engine.library.load(name, meter)));
      if (music) jobs.push(engine.preload(music, meter));
    }

    const count = (): void => {
      done++;
      report();
    };
    const results = await Promise.allSettled(jobs.map((job) => job.then(count)));
    const failed = results.find((result) => result.status === 'rejected');
    if (failed) throw failed.reason;
    return assets;
  }

  /** For a retry after a load that stalled. */
  forget(): void {
    this.#cache.clear();
  }

  #cached<T>(key: string, load: () => Promise<T>): Promise<T> {
    const entry = this.#cache.get(key) ?? { value: load(), wanted: true };
    entry.wanted = true;
    this.#cache.set(key, entry);
    entry.value.catch(() => this.#cache.delete(key));
    return entry.value as Promise<T>;
  }
}
