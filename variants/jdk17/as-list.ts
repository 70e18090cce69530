import { Jdk8gaAbstractListItr } from "../jdk8ga/as-list.ts";
import { Jdk11AsList } from "../jdk11/as-list.ts";
import { NoSuchElementException, type Throwable } from "../runtime/exceptions.ts";
import type { ListIterator } from "../runtime/types.ts";

/** `AbstractList`'s iterator now keeps the exception that it translates, whose text becomes the message. */
class Jdk17AbstractListItr<E> extends Jdk8gaAbstractListItr<E> {
  protected override noSuchElement(cause: Throwable): Error {
    return new NoSuchElementException(cause.toString(), { cause });
  }
}

export class Jdk17AsList<E> extends Jdk11AsList<E> {
  protected override newIterator(index: number): ListIterator<E> {
    return new Jdk17AbstractListItr(this, index);
  }
}
