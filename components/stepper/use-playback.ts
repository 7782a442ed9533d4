import { useEffect, useState } from "react";

const STEP_MILLISECONDS = 700;

export interface Playback {
  /** How many steps have been taken. */
  readonly position: number;
  readonly isPlaying: boolean;
  goTo(position: number): void;
  /** Pauses, or plays on; at the end, from the start. */
  toggle(): void;
}

/** A place in a list of steps. Another list starts from its beginning. */
export function usePlayback(steps: readonly unknown[]): Playback {
  const start = { steps, position: 0, isPlaying: false };
  const [held, setState] = useState(start);
  const { position, isPlaying: wantsToPlay } = held.steps === steps ? held : start;
  const isPlaying = wantsToPlay && position < steps.length;

  useEffect(() => {
    if (!isPlaying) return;
    const next = { steps, position: position + 1, isPlaying };
    const timer = setTimeout(() => setState(next), STEP_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [steps, position, isPlaying]);

  return {
    position,
    isPlaying,
    goTo: (to) => setState({ ...start, position: Math.max(0, Math.min(to, steps.length)) }),
    toggle() {
      const next = isPlaying ? position : (position % steps.length) + 1;
      setState({ steps, position: next, isPlaying: !isPlaying });
    },
  };
}
