export { definePart, Parts } from "./parts";
export { checkInterrupt, Interrupted, takeTurn, warn } from "./turn";
