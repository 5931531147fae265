// Records what reaches the speakers, sample for sample.
import { outputs, watchNodes } from './nodes.ts';

// At the files' own rate, since resampling would ring at the ends of a constant.
if (window.AudioContext) window.AudioContext = AudioContext.bind(null, { sampleRate: 48_000 });

watchNodes();

let tap;

/** Runs `script`, which gets `wait(seconds)` on the audio clock and `mark(name)` to note a moment. */
export async function record(script) {
  const output = outputs.at(-1);
  const { context } = output;
  if (!tap) {
    await context.audioWorklet.addModule('tap.js');
    tap = new AudioWorkletNode(context, 'tap', {
      numberOfOutputs: 0,
      channelCount: 2,
      channelCountMode: 'explicit',
    });
    output.connect(tap);
  }
  const until = async (condition) => {
    while (!condition()) await new Promise((resolve) => setTimeout(resolve, 4));
  };
  const blocks = [];
  const begun = context.currentTime * context.sampleRate;
  tap.port.onmessage = ({ data }) => data.frame >= begun && blocks.push(data);
  await until(() => blocks.length > 0);

  const marks = {};
  const mark = (name) => (marks[name] = context.currentTime - blocks[0].frame / context.sampleRate);
  const wait = (seconds) => {
    const end = context.currentTime + seconds;
    return until(() => context.currentTime >= end);
  };
  const result = await script({ wait, mark });
  mark('end');
  await until(() => (blocks.length * 128) / context.sampleRate > marks.end + 0.02);
  tap.port.onmessage = () => {};
  const join = (side) => {
    const samples = new Float32Array(blocks.length * 128);
    blocks.forEach((block, at) => samples.set(block[side], at * 128));
    return samples;
  };
  return { rate: context.sampleRate, left: join('left'), right: join('right'), marks, result };
}
