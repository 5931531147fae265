// A pool of short-lived particles. Each is a formula of its age, so any moment can be drawn exactly.
import { Pool, Random } from 'cabinet-shell';
import { shard } from '../models/scenery.ts';
import { HullBatch, Pose } from '../paint/hull-batch.ts';
import { Sprite } from '../paint/sprite-batch.ts';
import { SHAPE } from '../paint/sprite-shader.ts';
import type { Stage } from '../stage.ts';
import type { Looks } from '../view.ts';
import type { Burst, ParticleKind, Spray } from './bursts.ts';

const CAPACITY = 900;
const SHARDS = 128;
/** The rate at which speed dies away, each second. */
const DRAG = 4;
/** Units a second at which wreckage falls behind. */
const DRIFT = 2.5;

class Particle {
  kind: ParticleKind = 'spark';
  colour = 0;
  x = 0;
  y = 0;
  directionX = 0;
  directionY = 0;
  speed = 0;
  radius = 0;
  born = 0;
  life = 0;
  seed = 0;
}

export class Particles {
  readonly #stage: Stage;
  readonly #looks: Looks;
  readonly #pool = new Pool(CAPACITY, () => new Particle());
  readonly #random = new Random(3);
  readonly #shards: HullBatch;
  readonly #sprite = new Sprite();
  readonly #pose = new Pose();

  constructor(stage: Stage, looks: Looks) {
    this.#stage = stage;
    this.#looks = looks;
    this.#shards = new HullBatch(shard(), stage.hullMaterial, SHARDS);
    stage.world.add(this.#shards.mesh);
  }

  emit(burst: Burst, x: number, y: number, size: number, colour: number): void {
    const random = this.#random;
    const share = this.#looks.quality === 'low' ? 0.6 : 1;
    for (let i = 0; i < burst.length; i++) {
      const spray = burst[i] as Spray;
      for (let n = Math.ceil(spray.count * share); n > 0; n--) {
        const particle = this.#pool.take();
        if (!particle) return;
        const angle = random.range(0, 2 * Math.PI);
        const spread = spray.count > 1 ? random.range(0.6, 1.15) : 1;
        particle.kind = spray.kind;
        particle.colour = spray.colour ?? colour;
        particle.x = x;
        particle.y = y;
        particle.directionX = Math.cos(angle);
        particle.directionY = Math.sin(angle);
        particle.speed = spray.speed * size * random.range(0.35, 1);
        particle.radius = spray.radius * size * spread;
        particle.born = this.#stage.motion.stepTime + spray.delay * random.next();
        particle.life = spray.life * spread;
        particle.seed = random.next();
      }
    }
  }

  step(dt: number): void {
    // Frames show moments within the step just taken, so keep whatever was alive at its start.
    const time = this.#stage.motion.stepTime - dt;
    for (let i = this.#pool.count - 1; i >= 0; i--) {
      const particle = this.#pool.at(i);
      if (time - particle.born >= particle.life) this.#pool.releaseAt(i);
    }
  }

  draw(): void {
    this.#shards.begin();
    for (let i = 0; i < this.#pool.count; i++) this.#drawOne(this.#pool.at(i));
  }

  #drawOne(particle: Particle): void {
    const age = this.#stage.motion.time - particle.born;
    if (age < 0 || age >= particle.life) return;
    const { kind, colour, radius, directionX, directionY, seed } = particle;
    const { flashes } = this.#looks;
    const spent = age / particle.life;
    const left = 1 - spent;
    const eased = 1 - left * left * left;
    const pace = Math.exp(-DRAG * age);
    const travel = (particle.speed * (1 - pace)) / DRAG;
    const x = particle.x + directionX * travel - DRIFT * age;
    const y = particle.y + directionY * travel;
    const sprite = this.#sprite.at(x, y, 0);
    sprite.seed = seed;

    switch (kind) {
      case 'flash':
        sprite.round(radius).look(SHAPE.glow, colour, left * left * (flashes ? 1.2 : 0.15), flashes ? 1 : 0);
        break;
      case 'flare':
        sprite.round(radius * (1 - spent * 0.4));
        sprite.look(flashes ? SHAPE.flare : SHAPE.glow, colour, left * (flashes ? 1.1 : 0.3), 0);
        break;
      case 'ring':
        sprite.round(radius * (0.15 + 0.85 * eased));
        sprite.look(SHAPE.ring, colour, left * left * (flashes ? 0.95 : 0.4), 0.05 + 0.22 * left * left);
        break;
      case 'fire': {
        const size = radius * (0.45 + 0.55 * eased);
        sprite.along(directionX * size, directionY * size, 0, size);
        // Without flashes it starts past its white-hot stage.
        sprite.look(SHAPE.fire, colour, Math.min(1, left * 2.5), flashes ? spent : 0.5 + spent * 0.5);
        break;
      }
      case 'spark': {
        const length = radius * (0.3 + pace);
        sprite.along(directionX * length, directionY * length, 0, 0.09);
        sprite.look(SHAPE.trail, colour, left * 1.6, flashes ? 0.7 : 0.1);
        break;
      }
      case 'shard': {
        const pose = this.#pose;
        pose.x = x;
        pose.y = y;
        pose.roll = seed * 40 + age * 9;
        pose.yaw = seed * 90 + age * 6;
        pose.heading = seed * 7;
        pose.size = radius * Math.min(1, left * 2);
        this.#shards.add(pose);
        return;
      }
    }
    this.#stage.overlay.add(sprite);
  }
}
