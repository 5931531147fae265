// Distant structures that slide past and come round again, one draw call for each model.
import type { Material, Mesh } from 'three';
import { reach, WIDEST } from '../framing.ts';
import { SCENERY, type SceneryName } from '../models/scenery.ts';
import { wrap } from '../motion.ts';
import { HullBatch, Pose } from '../paint/hull-batch.ts';
import type { Prop } from '../themes.ts';

interface Group {
  readonly batch: HullBatch;
  readonly props: readonly Prop[];
}

export class Props {
  readonly meshes: readonly Mesh[];
  readonly #groups: readonly Group[];
  readonly #pose = new Pose();

  constructor(props: readonly Prop[], material: Material) {
    const names = new Set<SceneryName>(props.map((prop) => prop.model));
    this.#groups = [...names].map((name) => {
      const copies = props.filter((prop) => prop.model === name);
      return { batch: new HullBatch(SCENERY[name](), material, copies.length), props: copies };
    });
    this.meshes = this.#groups.map((group) => group.batch.mesh);
  }

  /** `slide` moves them and `turn` spins them; both are in units scrolled. */
  draw(slide: number, turn: number): void {
    const pose = this.#pose;
    for (let i = 0; i < this.#groups.length; i++) {
      const { batch, props } = this.#groups[i] as Group;
      batch.begin();
      for (let j = 0; j < props.length; j++) {
        const prop = props[j] as Prop;
        pose.x = wrap(prop.at[0] - slide, WIDEST * reach(prop.at[2]) + prop.size * 2);
        pose.y = prop.at[1];
        pose.z = prop.at[2];
        pose.roll = prop.turn[0] + prop.spin * turn;
        pose.yaw = prop.turn[1];
        pose.heading = prop.turn[2];
        pose.size = prop.size;
        batch.add(pose);
      }
    }
  }
}
