import { create } from "zustand";

/** A hook for a module that is evaluated only when first needed. It gives undefined for the moment that this takes. */
export function lazily<Module>(load: () => Promise<Module>): () => Module | undefined {
  const useLoaded = create<{ module?: Module }>(() => ({}));
  let loading: Promise<void> | undefined;
  return function useModule() {
    loading ??= load().then((module) => useLoaded.setState({ module }));
    return useLoaded(({ module }) => module);
  };
}
