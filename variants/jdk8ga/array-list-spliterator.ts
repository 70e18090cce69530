import type { ElementDataList } from "../jdk6/element-data-list.ts";
import { checkModCount, requireNonNull } from "../runtime/checks.ts";
import { ConcurrentModificationException } from "../runtime/exceptions.ts";
import type { Consumer, Spliterator } from "../runtime/types.ts";
import { RangeSpliterator } from "./spliterators.ts";

/** Where a traversal ends, and the `modCount` that it expects. */
export interface Binding {
  readonly fence: number;
  readonly expectedModCount: number;
}

/** Binds at its first use, and checks `modCount` only after the action has seen the elements. */
export class ArrayListSpliterator<E> extends RangeSpliterator<E> {
  private binding: Binding | undefined;

  constructor(
    private readonly list: ElementDataList<E>,
    origin = 0,
    private readonly bind = (): Binding => ({ fence: list._size, expectedModCount: list.modCount }),
  ) {
    super(origin);
  }

  override tryAdvance(action: Consumer<E> | null): boolean {
    requireNonNull(action);
    const { fence, expectedModCount } = this.bound();
    if (this.index >= fence) return false;
    action(this.list.vm.load(this.list.elementData, this.index++));
    checkModCount(this.list.modCount, expectedModCount);
    return true;
  }

  override forEachRemaining(action: Consumer<E> | null): void {
    requireNonNull(action);
    // Not remembered: a spliterator that was only ever drained binds again, and sees what was added since.
    const { fence, expectedModCount } = this.binding ?? this.bind();
    const { elementData } = this.list;
    const from = this.index;
    this.index = fence;
    if (fence > elementData.length) throw new ConcurrentModificationException();
    for (let i = from; i < fence; i++) action(elementData.at(i));
    checkModCount(this.list.modCount, expectedModCount);
  }

  protected override getFence(): number {
    return this.bound().fence;
  }

  protected override part(from: number, to: number): Spliterator<E> {
    const { expectedModCount } = this.bound();
    return new ArrayListSpliterator(this.list, from, () => ({ fence: to, expectedModCount }));
  }

  private bound(): Binding {
    this.binding ??= this.bind();
    return this.binding;
  }
}
