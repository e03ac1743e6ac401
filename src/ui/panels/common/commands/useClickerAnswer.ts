import { useEffect } from "react";
import { offerAnswer } from "../../../../state/commands/presenting";

/** While a question is open, a clicker calls `show` rather than pass it by. */
export function useClickerAnswer(isOpen: boolean, show: () => void): void {
  useEffect(() => (isOpen ? offerAnswer(show) : undefined));
}
