/** `java.lang.Throwable`. Java's message may be null, so it is kept beside `Error.message`. */
export class Throwable extends Error {
  static readonly javaClass: string = "java.lang.Throwable";

  /** False where the class is certain but we have no evidence for how this VM words the message. */
  messageModelled = true;
  private readonly detailMessage: string | null;

  constructor(message: string | null = null, options?: ErrorOptions) {
    super(message ?? "", options);
    this.detailMessage = message;
  }

  get javaClass(): string {
    return (this.constructor as typeof Throwable).javaClass;
  }

  override get name(): string {
    return this.javaClass.slice(this.javaClass.lastIndexOf(".") + 1);
  }

  getMessage(): string | null {
    return this.detailMessage;
  }

  override toString(): string {
    return this.detailMessage === null ? this.javaClass : `${this.javaClass}: ${this.detailMessage}`;
  }
}

export class Exception extends Throwable {
  static override readonly javaClass: string = "java.lang.Exception";
}

export class RuntimeException extends Exception {
  static override readonly javaClass: string = "java.lang.RuntimeException";
}

export class IndexOutOfBoundsException extends RuntimeException {
  static override readonly javaClass: string = "java.lang.IndexOutOfBoundsException";
}

export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  static override readonly javaClass: string = "java.lang.ArrayIndexOutOfBoundsException";
}

export class ArrayStoreException extends RuntimeException {
  static override readonly javaClass: string = "java.lang.ArrayStoreException";
}

export class ClassCastException extends RuntimeException {
  static override readonly javaClass: string = "java.lang.ClassCastException";
}

export class IllegalArgumentException extends RuntimeException {
  static override readonly javaClass: string = "java.lang.IllegalArgumentException";
}

export class IllegalStateException extends RuntimeException {
  static override readonly javaClass: string = "java.lang.IllegalStateException";
}

export class NegativeArraySizeException extends RuntimeException {
  static override readonly javaClass: string = "java.lang.NegativeArraySizeException";
}

export class NullPointerException extends RuntimeException {
  static override readonly javaClass: string = "java.lang.NullPointerException";
}

export class UnsupportedOperationException extends RuntimeException {
  static override readonly javaClass: string = "java.lang.UnsupportedOperationException";
}

export class ConcurrentModificationException extends RuntimeException {
  static override readonly javaClass: string = "java.util.ConcurrentModificationException";
}

export class NoSuchElementException extends RuntimeException {
  static override readonly javaClass: string = "java.util.NoSuchElementException";
}

export class IOException extends Exception {
  static override readonly javaClass: string = "java.io.IOException";
}

export class EOFException extends IOException {
  static override readonly javaClass: string = "java.io.EOFException";
}

export class ObjectStreamException extends IOException {
  static override readonly javaClass: string = "java.io.ObjectStreamException";
}

export class InvalidClassException extends ObjectStreamException {
  static override readonly javaClass: string = "java.io.InvalidClassException";
}

export class InvalidObjectException extends ObjectStreamException {
  static override readonly javaClass: string = "java.io.InvalidObjectException";
}

export class NotSerializableException extends ObjectStreamException {
  static override readonly javaClass: string = "java.io.NotSerializableException";
}

export class StreamCorruptedException extends ObjectStreamException {
  static override readonly javaClass: string = "java.io.StreamCorruptedException";
}

export class JavaError extends Throwable {
  static override readonly javaClass: string = "java.lang.Error";
}

export class VirtualMachineError extends JavaError {
  static override readonly javaClass: string = "java.lang.VirtualMachineError";
}

export class OutOfMemoryError extends VirtualMachineError {
  static override readonly javaClass: string = "java.lang.OutOfMemoryError";
}
