// Parts of the page that are evaluated only when first needed. React's own `lazy` would hold each back for 300 ms.
import { useSyncExternalStore, type ComponentType, type ReactNode } from "react";
import { useWaiting } from "./waiting";

const failedLoads = new Set<() => void>();

/** Whatever failed to load is tried afresh when it is next rendered. */
export function forgetFailedLoads(): void {
  failedLoads.forEach((forget) => forget());
  failedLoads.clear();
}

/** A hook for the module. It gives undefined for the moment that evaluating it takes. */
export function lazily<Module>(load: () => Promise<Module>): () => Module | undefined {
  let loading: Promise<Module> | undefined;
  let loaded: { module?: Module; fault?: unknown } = {};
  function subscribe(changed: () => void): () => void {
    void (loading ??= load())
      .then(
        (module) => (loaded = loaded.module ? loaded : { module }),
        (fault: unknown) => {
          loaded = { fault };
          failedLoads.add(() => ([loading, loaded] = [undefined, {}]));
        },
      )
      .then(changed);
    return () => undefined;
  }
  return function useModule() {
    const { module, fault } = useSyncExternalStore(subscribe, () => loaded);
    useWaiting(!module);
    if (fault) throw fault;
    return module;
  };
}

/** The component of this name in the module. */
export function lazyPart<Module, Name extends keyof Module>(
  load: () => Promise<Module>,
  name: Name,
): Module[Name] {
  const useModule = lazily(load);
  function Part(props: object): ReactNode {
    const Loaded = useModule()?.[name] as ComponentType | undefined;
    return Loaded && <Loaded {...props} />;
  }
  return Part as Module[Name];
}
