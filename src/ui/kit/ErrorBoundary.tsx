import { Component, type ComponentType, type ReactNode } from "react";
import { messageOf } from "../../graph/errors";
import { Button } from "./Button";
import { forgetFailedLoads } from "./lazily";

export interface FallbackProps {
  readonly fault: string;
  readonly retry: () => void;
}

interface Props {
  readonly children: ReactNode;
  /** What stands in for the children. Without it, one line. */
  readonly fallback?: ComponentType<FallbackProps>;
}

function FailedPart({ fault, retry }: FallbackProps): ReactNode {
  return (
    <p role="alert" className="trouble">
      This part of the page failed ({fault}). Your graph is unchanged.{" "}
      <Button small onClick={retry}>
        Try again
      </Button>
    </p>
  );
}

/** Keeps a fault in one part of the page from blanking the rest. */
export class ErrorBoundary extends Component<Props, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  private readonly retry = (): void => {
    forgetFailedLoads();
    this.setState({ fault: undefined });
  };

  override render(): ReactNode {
    const { children, fallback: Fallback = FailedPart } = this.props;
    const { fault } = this.state;
    return fault === undefined ? children : <Fallback fault={fault} retry={this.retry} />;
  }
}
