// Levels over time, multiplied together onto one gain. That is how a slider, a fade and any number of
// ducks act at once without overwriting one another.

type Point = [time: number, level: number];

/** A level that moves in straight lines between points, and rests before the first and after the last. */
export class Curve {
  points: Point[];

  constructor(level = 1) {
    this.points = [[0, level]];
  }

  get end(): number {
    return (this.points.at(-1) as Point)[0];
  }

  at(time: number): number {
    let [lastTime, lastLevel] = this.points[0] as Point;
    for (const [nextTime, nextLevel] of this.points) {
      if (time < nextTime) {
        const share = nextTime > lastTime ? (time - lastTime) / (nextTime - lastTime) : 0;
        return lastLevel + (nextLevel - lastLevel) * share;
      }
      [lastTime, lastLevel] = [nextTime, nextLevel];
    }
    return lastLevel;
  }

  /** Replaces its future: from its level at `time`, through `moves` of so many seconds to a level each. */
  moveFrom(time: number, ...moves: [seconds: number, level: number][]): void {
    let at = time;
    this.points = [[time, this.at(time)]];
    for (const [seconds, level] of moves) {
      at += seconds;
      this.points.push([at, level]);
    }
  }

  delay(seconds: number): void {
    for (const point of this.points) point[0] += seconds;
  }
}

/** Pieces for a stretch in which several curves move, since their product is no straight line. */
const PIECES = 16;

export class Envelope {
  readonly curves = new Set<Curve>();

  constructor(readonly scale = 1) {}

  at(time: number): number {
    let level = this.scale;
    for (const curve of this.curves) level *= curve.at(time);
    return level;
  }

  /** Schedules the product on `param` from `from` on. What is scheduled before that is left to play. */
  schedule(param: AudioParam, from: number): void {
    // Firefox lacks cancelAndHoldAtTime; a ramp to the present level redraws the line that cancelling removed.
    if ('cancelAndHoldAtTime' in (param as object))
      param.cancelAndHoldAtTime(from).setValueAtTime(this.at(from), from);
    else param.cancelScheduledValues(from).linearRampToValueAtTime(this.at(from), from);

    const curves = [...this.curves];
    const times = new Set(curves.flatMap((curve) => curve.points.map(([time]) => time)));
    let last = from;
    for (const time of [...times].filter((each) => each > from).sort((a, b) => a - b)) {
      const pieces = curves.filter((curve) => curve.at(last) !== curve.at(time)).length > 1 ? PIECES : 1;
      for (let piece = 1; piece <= pieces; piece++) {
        const at = last + ((time - last) * piece) / pieces;
        param.linearRampToValueAtTime(this.at(at), at);
      }
      last = time;
    }
    // Chromium stops running a node that has no sound going in, and then keeps the level at which a ramp was left.
    // It does catch up with a target.
    param.setTargetAtTime(this.at(last), last, 0.001);
  }
}

/** The earliest time that the audio thread has surely not rendered yet. A ramp started earlier would jump. */
export function soon(context: AudioContext): number {
  return context.currentTime + Math.min(0.1, 2 * context.baseLatency) + 0.01;
}
