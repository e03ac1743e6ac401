// The controls that the Compare tab and the α sweep share.
import { FileUp, X } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { InputError } from "../../../graph/errors";
import { openScores, setComparison, useComparison } from "../../../state/comparison/comparison";
import { Button } from "../../kit/Button";
import { TypedField } from "../../kit/TypedField";

/** Opens a file of known scores, or removes the one that is open. */
export function KnownScores(): ReactNode {
  const known = useComparison((comparison) => comparison.known);
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button
        small
        kind="quiet"
        icon={known ? X : FileUp}
        title={
          known
            ? `Remove the scores of ${known.fileName}`
            : "Open a file of name,score rows, and see how well each ranking finds the best-scored nodes (NDCG)"
        }
        onClick={() => (known ? setComparison({ known: undefined }) : input.current?.click())}
      >
        {known ? "Remove the scores" : "Known scores…"}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        aria-label="Open a file of known scores"
        onChange={({ target }) => {
          if (target.files?.[0]) void openScores(target.files[0]);
          target.value = "";
        }}
      />
    </>
  );
}

function setK(text: string): void {
  const k = Number(text);
  if (!Number.isInteger(k) || k < 1) throw new InputError("k is a whole number, 1 or more.");
  setComparison({ k });
}

export function LeadersField({ k }: { readonly k: number }): ReactNode {
  return (
    <TypedField aria-label="Leaders compared, k" inputMode="numeric" value={String(k)} onCommit={setK} />
  );
}
