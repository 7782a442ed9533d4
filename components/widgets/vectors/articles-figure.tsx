import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { clsx } from "clsx";
import { type ReactElement, type ReactNode, useState } from "react";
import { type Question, searchArticles } from "@/lib/course/vectors/articles";
import { dialectOf } from "@/lib/notebook/file/notebook";
import { VECTOR_SYNTAX } from "@/lib/words/vector-syntax";
import { loadWordVectors } from "@/lib/words/word-vectors";
import { useNotebook, usePlace, type WidgetProps } from "../../notebook/use-notebook";
import { Button } from "../../ui/button";
import { Callout } from "../../ui/callout";
import { TextField } from "../../ui/field";
import { Select } from "../../ui/select";
import { Slider } from "../../ui/slider";
import { ScoreList } from "./score-list";

const COLUMNS = ["By words", "By meaning", "Fused"];
const SHOWN = 5;

interface ArticlesFigureProps extends WidgetProps, Pick<Question, "fusion"> {
  readonly examples: readonly string[];
  /** The fusion's controls. */
  readonly children?: ReactNode;
}

function ArticlesFigure({ index, examples, fusion, children }: ArticlesFigureProps): ReactElement {
  const [words, setWords] = useState(examples[0]);
  const { target, key } = usePlace(index);
  const syntax = VECTOR_SYNTAX[dialectOf(useNotebook().notebook)];
  const { data, error } = useQuery({
    queryKey: ["articles", key, words, fusion],
    placeholderData: keepPreviousData,
    async queryFn() {
      const { vector, unknown } = (await loadWordVectors()).vectorOf(words);
      return { unknown, lists: await searchArticles(target, syntax, { words, vector, fusion }) };
    },
  });
  const isFused = fusion !== undefined;
  const winner = data?.lists[2]?.[0];
  const notes = [
    winner && `Marked in each list: ${winner.title}.`,
    data?.unknown.length && `No vector for: ${data.unknown.slice(0, 5).join(", ")}.`,
    !data && !error && "Loading the word vectors…",
  ];
  return (
    <div className="flex flex-col gap-3 p-4">
      <div className="flex flex-wrap items-end gap-2">
        <TextField
          label="Your words"
          className="grow basis-56"
          maxLength={200}
          value={words}
          onChange={(event) => setWords(event.target.value)}
        />
        {examples.map((example) => (
          <Button key={example} onClick={() => setWords(example)}>
            {example}
          </Button>
        ))}
      </div>
      {children}
      <p role="status" className="min-h-4 text-xs wrap-anywhere text-muted">
        {notes.filter(Boolean).join(" ")}
      </p>
      {error && (
        <Callout tone="bad" role="alert">
          {error.message}
        </Callout>
      )}
      <div
        className={clsx("grid grid-cols-1 gap-4", isFused ? "@2xl:grid-cols-3" : "@lg:grid-cols-2")}
      >
        {data?.lists.map((articles, at) => (
          <div key={at}>
            <p className="mb-1.5 border-b px-2 pb-1.5 font-semibold">{COLUMNS[at]}</p>
            {articles.length === 0 && <p className="px-2 py-1 text-muted">Nothing</p>}
            <ScoreList
              label={COLUMNS[at]}
              rows={articles.slice(0, isFused ? undefined : SHOWN).map(({ id, title, score }) => ({
                name: title,
                score,
                isMarked: id === winner?.id,
              }))}
            />
          </div>
        ))}
      </div>
    </div>
  );
}

export function WordsAndMeaning({ index }: WidgetProps): ReactElement {
  return <ArticlesFigure index={index} examples={["lost pictures", "cost per month", "QR code"]} />;
}

export function Fusion({ index }: WidgetProps): ReactElement {
  const [isByRank, setIsByRank] = useState(false);
  const [weight, setWeight] = useState(0.5);
  return (
    <ArticlesFigure
      index={index}
      examples={["storage full", "upload stuck", "stop paying"]}
      fusion={isByRank ? "rank" : weight}
    >
      <div className="grid max-w-lg grid-cols-2 gap-4">
        <Select
          label="Fuse"
          value={isByRank ? "rank" : "score"}
          onChange={(event) => setIsByRank(event.target.value === "rank")}
        >
          <option value="score">By score</option>
          <option value="rank">By rank</option>
        </Select>
        <Slider
          label="The vector's weight"
          value={weight}
          min={0}
          max={1}
          step={0.05}
          disabled={isByRank}
          onValueChange={setWeight}
        />
      </div>
    </ArticlesFigure>
  );
}
