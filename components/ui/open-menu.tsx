import { DropdownMenu } from "radix-ui";
import type { ReactElement } from "react";
import { Button } from "./button";
import type { MenuProps } from "./menu";

export default function OpenMenu({ items, align = "end", ...button }: MenuProps): ReactElement {
  return (
    <DropdownMenu.Root defaultOpen modal={false}>
      <DropdownMenu.Trigger asChild>
        <Button {...button} />
      </DropdownMenu.Trigger>
      <DropdownMenu.Content
        align={align}
        sideOffset={4}
        collisionPadding={8}
        className="z-50 max-h-(--radix-dropdown-menu-content-available-height) max-w-[calc(100vw-1rem)] min-w-44 overflow-y-auto rounded-lg border bg-surface p-1 font-sans text-sm text-ink shadow-popup outline-none"
      >
        {items.map((item, position) =>
          item === "separator" ? (
            <DropdownMenu.Separator key={position} className="-mx-1 my-1 border-t" />
          ) : (
            <DropdownMenu.Item
              key={position}
              disabled={item.disabled}
              onSelect={item.onSelect}
              className="flex cursor-pointer items-center gap-2 rounded-sm px-2 py-1.5 outline-none data-disabled:opacity-50 data-highlighted:bg-accent-soft data-highlighted:text-accent [&_svg]:size-4 [&_svg]:shrink-0"
            >
              {item.icon}
              {item.label}
              {item.detail && (
                <span className="ml-auto pl-4 text-xs text-faint">{item.detail}</span>
              )}
            </DropdownMenu.Item>
          ),
        )}
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
