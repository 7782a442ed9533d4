export { checkInterrupt, Interrupted, watchForInterrupt } from "./interrupt";
export { lazyPart, PartNotLoaded, withParts } from "./parts";
