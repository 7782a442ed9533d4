import { chosenDialect } from "@/lib/dialects/choice";
import { EMPTY_NOTEBOOK, type Notebook } from "@/lib/notebook/file";

const WELCOME =
  "Change the request and run it, or paste a curl command over it. Each cell sees the datasets and the cells above it, and your work is saved in this browser as you type.";

const SEARCH = `GET /books/_search
{
  "query": {
    "match": { "summary": "sea" }
  }
}`;

/** What a first visit shows. */
const STARTER_NOTEBOOK: Notebook = {
  ...EMPTY_NOTEBOOK,
  title: "My first notebook",
  datasets: ["books"],
  blocks: [
    { kind: "prose", markdown: WELCOME },
    { kind: "cell", source: SEARCH },
  ],
};

export function starterNotebook(): Notebook {
  return { ...STARTER_NOTEBOOK, dialect: chosenDialect() };
}

export function blankNotebook(): Notebook {
  return { ...EMPTY_NOTEBOOK, dialect: chosenDialect(), blocks: [{ kind: "cell", source: "" }] };
}
