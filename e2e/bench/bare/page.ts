// The scene with no shell: a renderer, a key listener and an animation loop.
import { WebGLRenderer } from 'three';
import { announceReady, sameScene } from '../duel/scene.ts';

const renderer = new WebGLRenderer({ antialias: true, powerPreference: 'high-performance' });
const { view, bench, press } = sameScene({ own: (thing) => thing, add() {} });
const fit = () => [renderer.setSize(innerWidth, innerHeight), view.resize(innerWidth, innerHeight)];
document.body.append(renderer.domElement);
addEventListener('resize', fit);
addEventListener('keydown', press);
fit();

let last;
function frame(now) {
  view.step(Math.min(0.25, (now - (last ?? now)) / 1000));
  last = now;
  view.draw(1);
  view.render(renderer);
}
bench.setPlaying = (playing) => renderer.setAnimationLoop(playing ? frame : null);
bench.setPlaying(true);
frame(performance.now());
announceReady(bench);
