import type { Layer } from '../model';
import { STYLES } from './styles';

const CORNERS = { dots: 1, lines: 2, sheet: 3, solid: 3, body: 3 };

/**
 * The layers without the pieces that lie beyond a plane. It is at right angles to `axis`, and `share` of the way
 * through them. Pieces go whole, since a slice through a cell would hide its shape.
 */
export function cutLayers(layers: readonly Layer[], axis: number, share: number): readonly Layer[] {
  const anchors = layers.find((layer) => layer.anchors)?.anchors;
  if (!anchors || share >= 1) return layers;
  let low = Infinity;
  let high = -Infinity;
  for (let at = axis; at < anchors.length; at += 3) {
    low = Math.min(low, anchors[at]);
    high = Math.max(high, anchors[at]);
  }
  const limit = low + share * (high - low);
  return layers.map((layer) => {
    if (!layer.anchors) return layer;
    const corners = CORNERS[STYLES[layer.style].shape];
    const whole = layer.index ?? new Uint32Array(layer.positions.length / 3).map((_, corner) => corner);
    const index = new Uint32Array(whole.length);
    let length = 0;
    for (let at = 0; at < whole.length; at += corners) {
      if (layer.anchors[3 * whole[at] + axis] > limit) continue;
      for (let k = 0; k < corners; k++) index[length++] = whole[at + k];
    }
    return { ...layer, index: index.subarray(0, length) };
  });
}
