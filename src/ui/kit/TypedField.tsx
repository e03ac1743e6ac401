import { useId, useState, type ComponentProps, type ReactNode } from "react";
import { messageOf } from "../../graph/errors";

interface Props extends Omit<ComponentProps<"input">, "value"> {
  readonly value: string;
  /** Throws to refuse the text, which then stays in the field with the reason beside it. */
  readonly onCommit: (text: string) => void;
  /** After a commit, or after Escape. */
  readonly onDone?: () => void;
}

/** A text field whose value counts on Enter, or on leaving it. */
export function TypedField({ value, onCommit, onDone, ...rest }: Props): ReactNode {
  const [draft, setDraft] = useState<{ text: string; over: string; trouble?: string }>();
  const troubleId = useId();
  const typed = draft?.over === value ? draft : undefined;

  function finish(): void {
    setDraft(undefined);
    onDone?.();
  }

  function commit(): void {
    try {
      if (typed) onCommit(typed.text);
      finish();
    } catch (error) {
      if (typed) setDraft({ ...typed, trouble: messageOf(error) });
    }
  }

  return (
    <>
      <input
        type="text"
        autoComplete="off"
        spellCheck={false}
        value={typed?.text ?? value}
        aria-invalid={typed?.trouble !== undefined}
        aria-describedby={typed?.trouble && troubleId}
        onChange={({ target }) => setDraft({ text: target.value, over: value })}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.key !== "Enter" && event.key !== "Escape") return;
          event.preventDefault();
          if (event.key === "Enter") commit();
          else finish();
        }}
        {...rest}
      />
      {typed?.trouble && (
        <p id={troubleId} role="alert" className="trouble">
          {typed.trouble}
        </p>
      )}
    </>
  );
}
