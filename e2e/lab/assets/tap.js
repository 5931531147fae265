/* global AudioWorkletProcessor, registerProcessor, currentFrame */
// Passes on every block that the mixer puts out, with its place on the audio clock.
registerProcessor(
  'tap',
  class extends AudioWorkletProcessor {
    process([[left = new Float32Array(128), right = left]]) {
      this.port.postMessage({ frame: currentFrame, left, right });
      return true;
    }
  },
);
