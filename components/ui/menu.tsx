"use client";

import { lazy, type ReactElement, type ReactNode, Suspense, useState } from "react";
import { Button, type ButtonLook } from "./button";

export interface MenuItem {
  readonly label: string;
  readonly icon?: ReactNode;
  /** Quiet text at the right, such as a shortcut. */
  readonly detail?: string;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
}

export interface MenuProps extends ButtonLook {
  readonly items: readonly (MenuItem | "separator")[];
  readonly align?: "start" | "end";
  readonly "aria-label"?: string;
  /** What the button shows. */
  readonly children: ReactNode;
}

const loadOpenMenu = (): Promise<typeof import("./open-menu")> => import("./open-menu");
const OpenMenu = lazy(loadOpenMenu);

/** A button with a menu. The menu's code loads when it is first wanted, to keep pages light. */
export function Menu({ items, align, ...button }: MenuProps): ReactElement {
  const [wanted, setWanted] = useState(false);
  const closed = (
    <Button
      {...button}
      aria-haspopup="menu"
      aria-expanded={false}
      onPointerEnter={loadOpenMenu}
      onFocus={loadOpenMenu}
      onClick={() => setWanted(true)}
    />
  );
  if (!wanted) return closed;
  return (
    <Suspense fallback={closed}>
      <OpenMenu items={items} align={align} {...button} />
    </Suspense>
  );
}
