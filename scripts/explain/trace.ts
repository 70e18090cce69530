/** Characters in one pasted text. */
export const MAX_TEXT_LENGTH = 1_000_000;

export interface Frame {
  readonly owner: string;
  readonly method: string;
}

/** After whatever a logger puts first, and after the module or loader that newer JDKs name. */
const FRAME = /(?:^|[\s:])at (?:[\w.@-]{0,80}\/){0,2}([\w$.]{1,300})\.([\w$<>-]{1,200}) ?\(/;

/** The lines of a log as people paste it: coloured, escaped into a JSON string, or copied from a web page. */
export function linesOf(text: string): string[] {
  return (
    text
      // biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour codes start with ESC
      .replace(/\u001b\[[\d;]{0,20}m/g, "")
      .replace(/\\r\\n|\\n|\r\n?/g, "\n")
      .replace(/\\t/g, " ")
      .replace(/\\"|[“”]/g, '"')
      .replace(/[‘’]/g, "'")
      .replace(/[^\S\n]+/g, " ")
      // A trace that has lost its line breaks gets them back.
      .replace(/ (?=at [\w.@/$<>-]{3,400}\(|Caused by: )/g, "\n")
      .split("\n")
      .map((line) => line.trim())
      .filter((line) => line !== "")
  );
}

export function frameIn(line: string): Frame | undefined {
  const [, owner, method] = FRAME.exec(line) ?? [];
  return owner && method ? { owner, method } : undefined;
}

/** The frames of the exception on line `index`. A logger's prefix may stand as a line of its own before each. */
export function framesAfter(lines: readonly string[], index: number): Frame[] {
  const frames: Frame[] = [];
  for (let i = index + 1, gap = 0; i < lines.length && gap < 3; i++) {
    const frame = frameIn(lines[i] as string);
    if (!frame && /Caused by: |(?:Exception|Error)(?::|$)/.test(lines[i] as string)) break;
    gap = frame ? 0 : gap + 1;
    if (frame) frames.push(frame);
  }
  return frames;
}
