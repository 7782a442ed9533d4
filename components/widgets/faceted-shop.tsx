import { type ReactElement, useState } from "react";
import { printRequest } from "@/lib/console";
import { type Choices, FACETS, type Placement, shelfRequest } from "@/lib/course/lessons/facets";
import { StaticCode } from "../editor/static-code";
import type { WidgetProps } from "../notebook/use-notebook";
import { Callout } from "../ui/callout";
import { Select } from "../ui/select";
import { FacetList } from "./facet-list";
import { ProductTile } from "./product-tile";
import { useShelf } from "./use-shelf";

export default function FacetedShop({ index }: WidgetProps): ReactElement {
  const [choices, setChoices] = useState<Choices>({ brand: [], kind: [], colour: [] });
  const [placement, setPlacement] = useState<Placement>("post_filter");
  const request = shelfRequest(choices, placement);
  const { data: shelf, error } = useShelf(index, request);
  return (
    <div className="grid grid-cols-1 @3xl:grid-cols-[1fr_42%]">
      <div className="grid grid-cols-[7.5rem_1fr] gap-4 p-4 @lg:grid-cols-[8.5rem_1fr] @lg:gap-6">
        <div className="flex flex-col gap-3">
          {FACETS.map((facet) => (
            <FacetList
              key={facet}
              name={facet}
              counts={shelf?.counts.get(facet) ?? new Map()}
              chosen={choices[facet]}
              onChange={(values) => setChoices({ ...choices, [facet]: values })}
            />
          ))}
        </div>
        <div className="min-w-0">
          <p role="status" className="mb-2 text-xs text-muted">
            {shelf ? describeShelf(shelf.products.length, shelf.total) : !error && "Loading…"}
          </p>
          {error && (
            <Callout tone="bad" role="alert">
              {error.message} Reset the cells above if you have changed the shop.
            </Callout>
          )}
          <ul className="grid grid-cols-2 gap-3 @lg:grid-cols-3">
            {shelf?.products.map((product, rank) => (
              <ProductTile key={rank} {...product} />
            ))}
          </ul>
        </div>
      </div>
      <div className="flex flex-col rounded-br-lg border-t bg-sunken @3xl:border-t-0 @3xl:border-l">
        <Select
          label="Put the choices in"
          className="border-b p-4"
          value={placement}
          onChange={(event) => setPlacement(event.target.value as Placement)}
        >
          <option value="post_filter">post_filter: other choices stay</option>
          <option value="query">query: other choices vanish</option>
        </Select>
        <div
          tabIndex={0}
          role="group"
          aria-label="The shop's request"
          className="h-80 grow overflow-y-auto -outline-offset-2"
        >
          <StaticCode text={printRequest(request)} />
        </div>
      </div>
    </div>
  );
}

function describeShelf(shown: number, total: number): string {
  if (shown < total) return `The first ${shown} of ${total} products`;
  return total === 1 ? "1 product" : `${total} products`;
}
