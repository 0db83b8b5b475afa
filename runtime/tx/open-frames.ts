import { frameOf, innermostFrame } from "./ambient.js";
import type { ActiveFrame } from "./frame.js";

/** The caller's transactions that have not ended: one for each store, innermost first. */
export function openFrames(): ActiveFrame[] {
  const innermost = innermostFrame();
  const frames: ActiveFrame[] = [];
  for (let frame = innermost; frame?.driver; frame = frame.outer) {
    if (frame.unit?.transaction.freed === false && frameOf(frame.driver, innermost) === frame) {
      frames.push(frame as ActiveFrame);
    }
  }
  return frames;
}
