"use client";

import { Contrast, Moon, Sun } from "lucide-react";
import { type ReactElement, useSyncExternalStore } from "react";
import { Button } from "../ui/button";
import { chooseTheme, currentTheme, type Theme, watchTheme } from "./theme";

const THEMES = {
  auto: { name: "automatic", Icon: Contrast, next: "light" },
  light: { name: "light", Icon: Sun, next: "dark" },
  dark: { name: "dark", Icon: Moon, next: "auto" },
} as const;

export function ThemeSwitch(): ReactElement {
  const theme = useSyncExternalStore<Theme>(watchTheme, currentTheme, () => "auto");
  const { name, Icon, next } = THEMES[theme];
  const label = `Theme: ${name}. Switch to ${THEMES[next].name}`;
  return (
    <Button
      variant="ghost"
      square
      aria-label={label}
      title={label}
      onClick={() => chooseTheme(next)}
    >
      <Icon aria-hidden />
    </Button>
  );
}
