export { type ReadSearch, type SearchText, Trial } from "./evidence/trial";
export { whyNot } from "./why-not";
