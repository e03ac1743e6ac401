import { Component, type ReactNode } from "react";
import { messageOf } from "../../graph/errors";
import { Button } from "./Button";

/** Keeps a fault in one part of the page from blanking the rest. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <p role="alert" className="trouble">
        This part of the page failed ({this.state.fault}). Your graph is unchanged.{" "}
        <Button small onClick={() => this.setState({ fault: undefined })}>
          Try again
        </Button>
      </p>
    );
  }
}
