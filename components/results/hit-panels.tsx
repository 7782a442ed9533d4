import {
  type ComponentType,
  type Context,
  createContext,
  type ReactElement,
  Suspense,
  useContext,
  useState,
} from "react";
import type { Hit } from "@/lib/answers/hits";
import type { Exchange } from "@/lib/notebook/run";

export interface HitPanelProps {
  readonly hit: Hit;
  /** The search that found it. */
  readonly exchange: Exchange;
}

export interface HitPanel {
  /** The text of the button that opens it. */
  readonly label: string;
  fits?(props: HitPanelProps): boolean;
  /** Mounted when opened; it may be `lazy`. */
  readonly View: ComponentType<HitPanelProps>;
}

type OfferedPanels =
  { readonly exchange: Exchange; readonly panels: readonly HitPanel[] } | undefined;

export const HitPanelsContext: Context<OfferedPanels> = createContext<OfferedPanels>(undefined);

/** The buttons beneath a hit, and the panel that is open. */
export function HitPanels({ hit }: { hit: Hit }): ReactElement | null {
  const offer = useContext(HitPanelsContext);
  const [openLabel, setOpenLabel] = useState<string>();
  if (!offer) return null;
  const props = { hit, exchange: offer.exchange };
  const panels = offer.panels.filter((panel) => panel.fits?.(props) ?? true);
  if (panels.length === 0) return null;
  const open = panels.find(({ label }) => label === openLabel);
  return (
    <>
      <div className="flex flex-wrap gap-x-3">
        {panels.map(({ label }) => (
          <button
            key={label}
            type="button"
            aria-expanded={label === openLabel}
            onClick={() => setOpenLabel(label === openLabel ? undefined : label)}
            className="min-h-6 text-xs font-medium text-accent hover:underline"
          >
            {label}
          </button>
        ))}
      </div>
      {open && (
        <Suspense fallback={<p className="text-xs text-faint">Loading…</p>}>
          <open.View {...props} />
        </Suspense>
      )}
    </>
  );
}
