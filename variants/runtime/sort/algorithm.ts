/** `variable` is what the class library calls `a` at that point, which a VM may quote if `a` is null. */
export type Order<E> = (a: E, b: E, variable: string) => number;

/**
 * Sorts a range in place. Programs can count the comparisons, throw from one, or break the
 * contract, so each algorithm makes the same comparisons and moves as its release, in the same order.
 */
export type SortAlgorithm = <E>(items: E[], from: number, to: number, order: Order<E>) => void;
