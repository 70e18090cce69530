import type { ElementDataList } from "../jdk6/element-data-list.ts";
import type { CollectionArgument } from "../runtime/types.ts";

/** Compacts the array in one pass, keeping the elements for which `c.contains` answers `complement`. */
export function batchRemove(
  list: ElementDataList<unknown>,
  c: CollectionArgument<unknown>,
  complement: boolean,
): boolean {
  list.checkBulkArgument(c);
  const { vm, elementData } = list;
  let [read, kept] = [0, 0];
  /** Runs even when `contains` throws: the unread tail is kept, and the removals so far stand. */
  const settle = (): boolean => {
    const unread = list._size - read;
    if (unread !== 0) vm.arraycopy(elementData, read, elementData, kept, unread);
    const newSize = kept + unread;
    if (newSize === list._size) return false;
    vm.erase(elementData, newSize, list._size);
    list.modCount += list._size - newSize;
    list._size = newSize;
    return true;
  };
  try {
    for (; read < list._size; read++) {
      const element = vm.load(elementData, read);
      if (vm.receiver(c, "contains").contains(element) === complement) elementData.put(kept++, elementData.at(read));
    }
  } catch (thrown) {
    settle();
    throw thrown;
  }
  return settle();
}
