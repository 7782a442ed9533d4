export { definePart, Parts } from "./parts";
export { checkInterrupt, conventions, Interrupted, takeTurn, warn } from "./turn";
