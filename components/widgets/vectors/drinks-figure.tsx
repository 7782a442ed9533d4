import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { type Point, rankDrinks, REACH } from "@/lib/course/vectors/plane";
import { dialectOf } from "@/lib/notebook/file/notebook";
import { type Similarity, VECTOR_SYNTAX } from "@/lib/words/vector-syntax";
import { useNotebook, usePlace, type WidgetProps } from "../../notebook/use-notebook";
import { Callout } from "../../ui/callout";
import { Select } from "../../ui/select";
import { Slider } from "../../ui/slider";
import { Plane } from "./plane";
import { ScoreList } from "./score-list";

const MARKED = 3;

interface DrinksFigureProps extends WidgetProps {
  readonly start: Point;
  readonly offersSimilarities?: boolean;
}

function DrinksFigure({ index, start, offersSimilarities }: DrinksFigureProps): ReactElement {
  const [query, setQuery] = useState(start);
  const [similarity, setSimilarity] = useState<Similarity>("l2");
  const { target, key } = usePlace(index);
  const syntax = VECTOR_SYNTAX[dialectOf(useNotebook().notebook)];
  const { data, error } = useQuery({
    queryKey: ["drinks", key, similarity, query],
    placeholderData: keepPreviousData,
    gcTime: 0,
    queryFn: () => rankDrinks(target, syntax, similarity, query),
  });
  // The drinks stay on the map while a search is refused.
  const [drinks, setDrinks] = useState(data);
  if (data && data !== drinks) setDrinks(data);
  const rows = data?.map((drink, rank) => ({ ...drink, isMarked: rank < MARKED })) ?? [];
  const range = { min: -REACH, max: REACH, step: 0.1 };
  return (
    <div className="grid grid-cols-1 items-start gap-x-8 gap-y-4 p-4 @xl:grid-cols-2">
      <Plane
        drinks={drinks ?? []}
        k={error ? 0 : MARKED}
        {...{ query, similarity }}
        onMove={setQuery}
      />
      <div className="flex max-w-md min-w-0 flex-col gap-3">
        {offersSimilarities && (
          <Select
            label="Measure"
            value={similarity}
            onChange={(event) => setSimilarity(event.target.value as Similarity)}
          >
            <option value="l2">Distance</option>
            <option value="cosine">Cosine</option>
            <option value="dot">Dot product</option>
          </Select>
        )}
        <div className="grid grid-cols-2 gap-4">
          <Slider
            label="Cold to hot"
            value={query[0]}
            {...range}
            onValueChange={(x) => setQuery([x, query[1]])}
          />
          <Slider
            label="Bitter to sweet"
            value={query[1]}
            {...range}
            onValueChange={(y) => setQuery([query[0], y])}
          />
        </div>
        <p role="status" className="text-xs text-muted">
          {data ? `${data[0]?.name} is first for [${query.join(", ")}]` : !error && "Loading…"}
        </p>
        <div className="min-h-60">
          {error ? (
            <Callout tone="bad" role="alert">
              {error.message}
            </Callout>
          ) : (
            <ScoreList label="Drinks by score" rows={rows} />
          )}
        </div>
      </div>
    </div>
  );
}

export function Nearest({ index }: WidgetProps): ReactElement {
  return <DrinksFigure index={index} start={[3, 3]} />;
}

export function Similarities({ index }: WidgetProps): ReactElement {
  return <DrinksFigure index={index} start={[2, 1]} offersSimilarities />;
}
