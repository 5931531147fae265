// Every copy of one model in one draw call, refilled each frame.
import {
  type BufferGeometry,
  DynamicDrawUsage,
  Euler,
  InstancedBufferAttribute,
  InstancedMesh,
  type Material,
  Matrix4,
  Vector3,
} from 'three';
import { ORDER } from './order.ts';

/** Where and how to draw one copy. Callers keep one and change it, so that drawing allocates nothing. */
export class Pose {
  x = 0;
  y = 0;
  z = 0;
  /** Turns about x, then y, then z. */
  roll = 0;
  yaw = 0;
  heading = 0;
  size = 1;
  /** From 0 to 1: how white it is. */
  flash = 0;
  /** From 0 to 1: how much shield light is on it. */
  shimmer = 0;
}

export class HullBatch {
  readonly mesh: InstancedMesh;
  /** Model to world for the copy last added, for attaching flames to it. */
  readonly matrix = new Matrix4();
  readonly #effects: InstancedBufferAttribute;
  readonly #turn = new Euler(0, 0, 0, 'ZYX');
  readonly #scale = new Vector3();

  constructor(geometry: BufferGeometry, material: Material, capacity: number) {
    this.#effects = new InstancedBufferAttribute(new Float32Array(capacity * 2), 2).setUsage(
      DynamicDrawUsage,
    );
    geometry.setAttribute('effect', this.#effects);
    this.mesh = new InstancedMesh(geometry, material, capacity);
    this.mesh.instanceMatrix.setUsage(DynamicDrawUsage);
    this.mesh.frustumCulled = false;
    this.mesh.renderOrder = ORDER.hulls;
    this.mesh.count = 0;
    // Its matrices belong to the mesh, so disposing only the geometry would leave them on the GPU.
    geometry.addEventListener('dispose', () => this.mesh.dispose());
  }

  begin(): void {
    this.mesh.count = 0;
  }

  add(pose: Pose): void {
    this.matrix
      .makeRotationFromEuler(this.#turn.set(pose.roll, pose.yaw, pose.heading))
      .scale(this.#scale.setScalar(pose.size))
      .setPosition(pose.x, pose.y, pose.z);
    if (pose.size <= 0 || this.mesh.count === this.#effects.count) return;
    const index = this.mesh.count++;
    this.mesh.setMatrixAt(index, this.matrix);
    this.#effects.setXY(index, pose.flash, pose.shimmer);
    this.mesh.instanceMatrix.needsUpdate = true;
    this.#effects.needsUpdate = true;
  }
}
