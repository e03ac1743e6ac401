// The entry of the bundle that freshState.ts makes.
export const modules = import.meta.glob("../../src/state/**/*.ts", { eager: true });
