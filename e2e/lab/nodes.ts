// Counts the audio nodes that are still alive, and finds the one that feeds the speakers.
const nodes = new Set();

export const outputs = [];

export function watchNodes() {
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) outputs.push(this);
    if (!this.counted) nodes.add(new WeakRef(Object.assign(this, { counted: true })));
    return connect.call(this, target, ...rest);
  };
}

export function liveNodes() {
  for (const node of nodes) if (!node.deref()) nodes.delete(node);
  return nodes.size;
}
