const identities = new WeakMap<object, number>();
let count = 0;

/** A number for a query's key, which tells a run or an exchange from any other, even an equal one. */
export function identityOf(object: object): number {
  if (!identities.has(object)) identities.set(object, count++);
  return identities.get(object)!;
}
