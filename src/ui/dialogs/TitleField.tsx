import type { ReactNode } from "react";
import { InputError } from "../../graph/errors";
import { changeDoc, useDoc } from "../../state/document/document";
import { TypedField } from "../kit/TypedField";
import styles from "./TitleField.module.css";

function rename(text: string): void {
  if (text.trim() === "") throw new InputError("The name cannot be empty.");
  changeDoc({ title: text.trim() });
}

/** The document's name, wherever it is about to be seen by others. */
export function TitleField(): ReactNode {
  return (
    <label className={styles.title}>
      <span className="note">Name of this graph</span>
      <TypedField value={useDoc(({ title }) => title)} maxLength={200} onCommit={rename} />
    </label>
  );
}
