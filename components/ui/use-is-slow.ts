import { useEffect, useState } from "react";

const NOTICEABLE_MILLISECONDS = 250;

/** Whether a wait has lasted long enough to show, so that quick runs do not flicker. */
export function useIsSlow(isWaiting: boolean): boolean {
  const [isSlow, setIsSlow] = useState(false);
  useEffect(() => {
    if (!isWaiting) return;
    const timer = setTimeout(() => setIsSlow(true), NOTICEABLE_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      setIsSlow(false);
    };
  }, [isWaiting]);
  return isWaiting && isSlow;
}
