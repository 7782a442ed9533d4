export { type ReadSearch, type SearchText, Trial } from "./trial";
export { whyNot } from "./why-not";
