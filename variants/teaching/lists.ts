import { int } from "../runtime/int32.ts";
import { TeachingList } from "./teaching-list.ts";

/** Copies everything on every add: n(n-1)/2 copies for n adds. */
export class PlusOneList<E> extends TeachingList<E> {
  constructor(capacity = 1) {
    super(capacity);
  }

  protected override grow(capacity: number): number {
    return int(capacity + 1);
  }
}

/** A tenth of the copies, and still quadratic. */
export class PlusTenList<E> extends TeachingList<E> {
  constructor(capacity = 10) {
    super(capacity);
  }

  protected override grow(capacity: number): number {
    return int(capacity + 10);
  }
}

/** Linear in all. Twice nothing is nothing, so from capacity 0 the first add fails. */
export class DoublingList<E> extends TeachingList<E> {
  constructor(capacity = 1) {
    super(capacity);
  }

  protected override grow(capacity: number): number {
    return int(capacity * 2);
  }
}
