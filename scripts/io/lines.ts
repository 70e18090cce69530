import { isAscii } from "node:buffer";
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { detectEncoding } from "./encoding.ts";
import { InputError } from "./input-error.ts";

export interface Line {
  readonly number: number;
  readonly text: string;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  Z_BUF_ERROR: "the gzip data ends too early",
  Z_DATA_ERROR: "the gzip data is damaged",
  ERR_ENCODING_INVALID_ENCODED_DATA: "not text in UTF-8, UTF-16 or GBK",
};

/** The bytes of a file, or of standard input for "-", unzipped if they start as gzip does. */
async function* contents(path: string): AsyncGenerator<Buffer> {
  const chunks: AsyncIterableIterator<Buffer> = (path === "-" ? process.stdin : createReadStream(path))[
    Symbol.asyncIterator
  ]();
  const first = await chunks.next();
  if (first.done) return;
  async function* all(): AsyncGenerator<Buffer> {
    yield first.value;
    yield* chunks;
  }
  const zipped = first.value[0] === 0x1f && first.value[1] === 0x8b;
  // An error reaches the reader through the last stream, so the callback has nothing to do.
  yield* zipped ? pipeline(all, createGunzip({ chunkSize: 1 << 16 }), () => {}) : all();
}

/** ASCII reads the same in UTF-8 and GBK, so the choice waits for the first chunk that holds anything else. */
async function* decode(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let undecided = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    undecided = Buffer.concat([undecided, chunk]);
    const ascii = isAscii(undecided) && !undecided.includes(0);
    // A lone lead byte at the end of a chunk could belong to either.
    if (!ascii && isAscii(undecided.subarray(0, -16)) && undecided.length < 1 << 20 && !undecided.includes(0)) continue;
    if (!ascii) decoder = new TextDecoder(detectEncoding(undecided), { fatal: true });
    yield decoder ? decoder.decode(undecided, { stream: true }) : undecided.toString("latin1");
    undecided = Buffer.alloc(0);
  }
  yield (decoder ?? new TextDecoder(detectEncoding(undecided), { fatal: true })).decode(undecided);
}

/** The lines of a text file as people save it, a batch at a time, so that memory does not grow with the file. */
export async function* readLines(path: string, maxLength: number): AsyncGenerator<Line[]> {
  let [number, rest] = [0, ""];
  try {
    for await (const text of decode(contents(path))) {
      // A carriage return at the very end may be half of a CRLF, so it waits for the next chunk.
      const lines = (rest + text).split(/\r\n|\n|\r(?!$)/);
      rest = lines.pop() as string;
      yield lines.map((line) => ({ number: ++number, text: line }));
      if (rest.length > maxLength)
        throw new InputError(`${path}:${number + 1}: the line is past the limit of ${maxLength} characters`);
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(`${path}${number > 0 || rest ? `:${number + 1}` : ""}: ${CAUSES[code] ?? message}`);
  }
  if (rest) yield [{ number: number + 1, text: rest }];
}
