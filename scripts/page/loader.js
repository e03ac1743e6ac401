// These two are written into the page as text, so each stands alone.

/** CommonJS in brief. `define(name)` gives a chunk's function, and is asked only when the chunk is first required. */
export function requirer(define, programOf) {
  const modules = {};
  return function require(path) {
    const name = path.replace("./", "");
    if (!modules[name]) {
      modules[name] = { exports: {} };
      define(name)(require, modules[name].exports, modules[name], programOf);
    }
    return modules[name].exports;
  };
}

/** Runs the page from its chunks, which lie in it as plain text until they are needed. */
export function boot(requirer, entry) {
  const functionOf = (name) =>
    `(function (require, exports, module, __programOf) {${document.getElementById(name).textContent}\n})`;
  // The page's policy allows inline scripts, but not eval.
  function define(name) {
    const script = document.createElement("script");
    script.textContent = `document.currentScript.chunk = ${functionOf(name)}`;
    document.head.append(script);
    script.remove();
    return script.chunk;
  }
  /** A script of its own, for a worker, from the same chunks. */
  function programOf(name) {
    const { uses } = document.getElementById(name).dataset;
    const chunks = uses.split(" ").map((each) => `"${each}": ${functionOf(each)}`);
    return `((chunks) => (${requirer})((name) => chunks[name])("${name}"))({${chunks}})`;
  }
  requirer(define, programOf)(entry);
}
