import type { Comparator, Java8List, List } from "../runtime/types.ts";

/** `Collections.sort` leaves the work to `List.sort`, which on an ArrayList moves `modCount` (JDK-8030848). */
export function sortByList<E>(list: List<E>, c: Comparator<E> | null): void {
  (list as Java8List<E>).sort(c);
}
