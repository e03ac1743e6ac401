// These are written into the page as text, so each uses only what it is given.

/** CommonJS in brief. `define(name)` gives a chunk's function, and is asked only when the chunk is first required. */
export function requirer(define, workers) {
  const modules = {};
  return function require(path) {
    const name = path.replace("./", "");
    if (!modules[name]) {
      modules[name] = { exports: {} };
      try {
        define(name)(require, modules[name].exports, modules[name], workers);
      } catch (error) {
        // Half of a module is no use, and "Try again" asks for it anew.
        modules[name] = undefined;
        throw error;
      }
    }
    return modules[name].exports;
  };
}

export function functionOf(name) {
  return `(function (require, exports, module, __workers) {${document.getElementById(name).textContent}\n})`;
}

/** Makes workers of the chunk `entry` and those that it uses. One starts at once, while the rest of the page is read. */
export function workersOf(entry, requirer, functionOf) {
  const { uses } = document.getElementById(entry).dataset;
  const chunks = uses.split(" ").map((name) => `"${name}": ${functionOf(name)}`);
  const code = `((chunks) => (${requirer})((name) => chunks[name])("${entry}"))({${chunks}})\n//# sourceURL=${entry}`;
  const address = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  let early;
  try {
    early = new Worker(address);
    early.onerror = () => (early = undefined);
  } catch {
    // Workers are barred. Whoever asks for one finds that out.
  }
  function take() {
    const worker = early ?? new Worker(address);
    early = undefined;
    return worker;
  }
  return { code, take };
}

/**
 * Promises these chunks' functions, by name. A script that has an address is compiled on another thread, while the rest
 * of the page is read. One that a host's policy bars is left undefined.
 */
export function compileAside(names, functionOf) {
  const compile = (name) =>
    new Promise((resolve) => {
      const script = document.createElement("script");
      const code = `//# allFunctionsCalledOnLoad\ndocument.currentScript.chunk = ${functionOf(name)}\n//# sourceURL=${name}`;
      script.src = URL.createObjectURL(new Blob([code], { type: "text/javascript;charset=utf-8" }));
      script.onload = script.onerror = () => {
        script.remove();
        URL.revokeObjectURL(script.src);
        resolve([name, script.chunk]);
      };
      document.head.append(script);
    });
  return Promise.all(names.map(compile)).then(Object.fromEntries);
}

/** Runs the page from its chunks. Those that are not `compiled` lie in it as plain text until they are needed. */
export function boot(entry, requirer, functionOf, workers, compiled) {
  // The page's policy allows inline scripts, but not eval.
  function define(name) {
    if (compiled[name]) return compiled[name];
    const script = document.createElement("script");
    script.textContent = `document.currentScript.chunk = ${functionOf(name)}\n//# sourceURL=${name}`;
    document.head.append(script);
    script.remove();
    if (!script.chunk) throw new Error(`This browser cannot read ${name}.`);
    return script.chunk;
  }
  requirer(define, workers)(entry);
}
