import { above, choice, type Rewrite, steps } from "./rules";

const place = choice("5 ища");
const inflection = steps(
  "6 ият; 5 ът то те та ия; 4 ят",
  "6 овци>о ове еве>й; 5 ища та ци>к зи>г е(.)и>я$1; 4 си>х и",
  above(3, "0 я", "0 [аое]"),
  "4 ен>н",
  "5 ъ(.)>$1",
);

/** Jacques Savoy's light stemmer, from "Searching Strategies for the Bulgarian Language". */
export const stem: Rewrite = above(3, (word) => place(word) ?? inflection(word));
