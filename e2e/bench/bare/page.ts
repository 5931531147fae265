// The scene with no shell: a renderer, an AudioContext, a key listener and an animation loop.
import { WebGLRenderer } from 'three';
import { sameScene } from '../duel/scene.ts';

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
bench.sound = new AudioContext();
if (location.hash !== '#idle') renderer.setAnimationLoop(frame);
frame(performance.now());
window.bench = bench;
if (location.hash === '#idle') console.info('READY');
