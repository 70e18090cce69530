import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

export interface LineMark {
  readonly line: number;
  /** The classes of the line. */
  readonly style: string;
  /** Stands at the line's end, so that the mark does not rest on colour. */
  readonly label: string;
}

export const setMarks = StateEffect.define<readonly LineMark[]>();

function decorate(marks: readonly LineMark[], doc: Text): DecorationSet {
  const ranges = marks.map(({ line, style, label }) =>
    Decoration.line({ class: `marked ${style}`, attributes: { "data-mark": label } }).range(
      doc.line(Math.max(1, Math.min(line, doc.lines))).from,
    ),
  );
  return Decoration.set(ranges, true);
}

/** A mark speaks of the text that was run, so an edit removes it. */
export const lineMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    for (const effect of effects) if (effect.is(setMarks)) return decorate(effect.value, newDoc);
    return docChanged ? Decoration.none : marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});
