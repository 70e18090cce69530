import { unbox } from "../elements.ts";
import { InvalidClassException, StreamCorruptedException } from "../exceptions.ts";
import { type ComponentType, INTEGER, OBJECT, ObjectArray, STRING } from "../object-array.ts";
import type { Platform } from "../platform.ts";
import { ByteReader } from "./bytes.ts";
import {
  ARRAY_LIST_CLASS,
  AS_LIST_CLASS,
  BASE_WIRE_HANDLE,
  INTEGER_CLASS,
  type SerialClass,
  type SerialField,
  STREAM_HEADER,
  TC,
} from "./protocol.ts";

const hex = (value: number, digits: number): string => (value >>> 0).toString(16).toUpperCase().padStart(digits, "0");

const layout = ({ flags, fields, parent }: SerialClass): string =>
  JSON.stringify([flags, fields.map(({ name, signature }) => [name, signature]), parent?.name]);

/** `java.io.ObjectInputStream` for what `ObjectOutputStream` writes. Lists are read by the platform's own class. */
export class ObjectInputStream {
  /** Where an object reads its primitive fields. */
  readonly data: ByteReader;
  private readonly handles: unknown[] = [];
  private readonly classes = new Set<unknown>();

  constructor(
    bytes: Uint8Array,
    private readonly platform: Platform,
    /** Java makes a new object of each String and Integer that it reads; this may do the same. */
    private readonly box: (value: string | number) => unknown = (value) => value,
  ) {
    this.data = new ByteReader(bytes);
    const header = this.data.int() >>> 0;
    if (header !== STREAM_HEADER) throw new StreamCorruptedException(`invalid stream header: ${hex(header, 8)}`);
  }

  readObject(): unknown {
    const tag = this.data.byte();
    if (tag === TC.NULL) return null;
    if (tag === TC.REFERENCE) return this.readReference(false);
    if (tag === TC.STRING) return this.register(this.box(this.data.utf()));
    if (tag === TC.LONGSTRING) return this.register(this.box(this.data.utf(Number(this.data.long()))));
    if (tag === TC.OBJECT) return this.readInstance(this.readRequiredClass());
    if (tag === TC.ARRAY) return this.readArray(this.readRequiredClass());
    return this.readOther(tag);
  }

  /** The int that `ObjectOutputStream.writeInt` wrote. */
  readInt(): number {
    if (this.data.byte() !== TC.BLOCKDATA || this.data.byte() !== 4) {
      throw new StreamCorruptedException("expected a block with one int");
    }
    return this.data.int();
  }

  /** Passes over whatever a class's `readObject` left unread. */
  skipCustomData(): void {
    while (this.data.peek() !== TC.ENDBLOCKDATA) this.readObject();
    this.data.byte();
  }

  /** Gives an object its handle. Do this before reading its fields, which may refer back to it. */
  protected register<T>(object: T): T {
    this.handles.push(object);
    return object;
  }

  protected readOther(tag: number): unknown {
    if (tag === TC.ENDBLOCKDATA) throw new StreamCorruptedException("fewer elements than the size promises");
    throw new StreamCorruptedException(`invalid type code: ${hex(tag, 2)}`);
  }

  protected readInstance(found: SerialClass): unknown {
    const known = [INTEGER_CLASS, ARRAY_LIST_CLASS, AS_LIST_CLASS].find(({ name }) => name === found.name);
    if (!known) throw new InvalidClassException(`${found.name}; only lists, String and Integer are modelled`);
    if (found.uid !== known.uid) {
      const uids = `stream classdesc serialVersionUID = ${found.uid}, local class serialVersionUID = ${known.uid}`;
      throw new InvalidClassException(`${found.name}; local class incompatible: ${uids}`);
    }
    if (layout(found) !== layout(known)) throw new InvalidClassException(`${found.name}; unexpected fields`);
    if (known === INTEGER_CLASS) return this.register(this.box(this.data.int()));
    if (known === AS_LIST_CLASS) return this.readAsList();
    const list = this.register(new this.platform.ArrayList());
    list.readObject(this);
    this.skipCustomData();
    return list;
  }

  protected componentType(arrayClass: SerialClass): ComponentType {
    const type = [OBJECT, STRING, INTEGER].find(({ name }) => arrayClass.name === `[L${name};`);
    if (!type)
      throw new InvalidClassException(`${arrayClass.name}; only Object[], String[] and Integer[] are modelled`);
    return type;
  }

  protected readArray(arrayClass: SerialClass): unknown {
    const { vm } = this.platform;
    const length = this.data.int();
    if (length < 0) throw new StreamCorruptedException("Array length is negative");
    const array = this.register(vm.newArray(length, this.componentType(arrayClass)));
    for (let i = 0; i < length; i++) vm.store(array, i, this.readObject());
    return array;
  }

  private readAsList(): unknown {
    const handle = this.handles.push(null) - 1;
    const array = this.readObject();
    if (!(array instanceof ObjectArray)) throw new StreamCorruptedException("Arrays$ArrayList without its array");
    this.handles[handle] = this.platform.asList(array);
    return this.handles[handle];
  }

  private readReference(toClass: boolean): unknown {
    const handle = this.data.int();
    const object = this.handles[handle - BASE_WIRE_HANDLE];
    if (object === undefined || this.classes.has(object) !== toClass) {
      throw new StreamCorruptedException(`invalid handle value: ${hex(handle, 8)}`);
    }
    return object;
  }

  protected readRequiredClass(): SerialClass {
    const serialClass = this.readClass();
    if (!serialClass) throw new StreamCorruptedException("an object without a class");
    return serialClass;
  }

  private readClass(): SerialClass | undefined {
    const tag = this.data.byte();
    if (tag === TC.NULL) return undefined;
    if (tag === TC.REFERENCE) return this.readReference(true) as SerialClass;
    if (tag !== TC.CLASSDESC) throw new StreamCorruptedException(`invalid type code: ${hex(tag, 2)}`);
    const handle = this.handles.push(undefined) - 1;
    const head = { name: this.data.utf(), uid: this.data.long(), flags: this.data.byte() };
    const fields = Array.from({ length: this.data.short() }, () => this.readField());
    this.skipCustomData();
    const serialClass = { ...head, fields, parent: this.readClass() };
    this.handles[handle] = serialClass;
    this.classes.add(serialClass);
    return serialClass;
  }

  private readField(): SerialField {
    const code = String.fromCharCode(this.data.byte());
    const name = this.data.utf();
    return { name, signature: code === "L" || code === "[" ? String(unbox(this.readObject())) : code };
  }
}

/** What that release's `new ObjectInputStream(in).readObject()` makes of the bytes. */
export function deserialize(bytes: Uint8Array, platform: Platform): unknown {
  return new ObjectInputStream(bytes, platform).readObject();
}
