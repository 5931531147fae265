// A game with an empty scene, in which the benchmarks that share one page run.
import { startShell } from 'cabinet-shell';
import { PerspectiveCamera, Scene } from 'three';
import { liveNodes, watchNodes } from '../../lab/nodes.ts';
import { flood, SHOT, shots } from './sound.ts';

const shell = await startShell({
  title: 'Bench',
  scenes: { empty: { setup: () => ({ world: new Scene(), camera: new PerspectiveCamera() }) } },
  sounds: { shot: { file: SHOT } },
});
Object.assign(window, {
  bench: { shots: () => shots(shell), flood: (count) => flood(shell, count), liveNodes, watchNodes },
});
