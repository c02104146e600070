// The host's side of Typst's protocol, in JavaScript. Its value lists a function for each action.
R"js(
const plugins = new Map();

// How the engine refuses what it does not know.
const missingFeatures = [
  [/opcode: 1[23] 0/, "tail calls"],
  [/opcode: (6[a-c]|7[c-e]) 0/, "extended constant expressions"],
  [/opcode: (1[45]|d[3-6]) 0/, "typed function references"],
  [/opcode: (1f|a) 0/, "exception references"],
  [/opcode: fb |expected type form|bad type form/, "garbage collection"],
  [/opcode: fd (1[01].|a2|a5|a6|af|b[0-4]|cf|d[0-4]|e2|ee)$/, "relaxed SIMD"],
  [/number of memories|already have default memory/, "multiple memories"],
  [/memory64|64-bit memor/i, "64-bit memories"],
  [/shared memory/i, "threads"],
];

function compile(bytes) {
  try {
    return new WebAssembly.Module(bytes);
  } catch (error) {
    const missing = missingFeatures.find(([sign]) => sign.test(error.message));
    throw missing
      ? `the plugin uses ${missing[1]}, a feature of WebAssembly that Quoin's engine lacks`
      : error;
  }
}

function copyGlobals(from, to) {
  for (const name of Object.keys(from).filter((name) => name.startsWith("#global "))) {
    try {
      to[name].value = from[name].value;
    } catch {
      // It is a constant, or a vector, which JavaScript cannot reach.
    }
  }
}

function start(plugin) {
  const state = {};
  const bytes = (start, length) => {
    if ((start >>> 0) + length > state.memory.buffer.byteLength) {
      throw "the plugin gave an address outside its memory";
    }
    return new Uint8Array(state.memory.buffer, start >>> 0, length);
  };
  const typst_env = {
    wasm_minimal_protocol_write_args_to_buffer(start) {
      for (const input of state.inputs) {
        bytes(start, input.length).set(input);
        start += input.length;
      }
    },
    wasm_minimal_protocol_send_result_to_host(start, length) {
      state.output = bytes(start, length >>> 0).slice();
    },
  };
  for (const { module, name } of WebAssembly.Module.imports(plugin.module)) {
    if (module !== "typst_env" || !Object.hasOwn(typst_env, name)) {
      throw `the plugin needs \`${module}.${name}\`, but plugins get no access to the system`;
    }
  }
  state.exports = new WebAssembly.Instance(plugin.module, { typst_env }).exports;
  state.memory = state.exports.memory;
  if (!(state.memory instanceof WebAssembly.Memory)) {
    throw "the plugin does not export its memory";
  }
  if (plugin.parent) {
    const parent = running(plugin.parent);
    copyGlobals(parent.exports, state.exports);
    const before = parent.memory.buffer;
    state.memory.grow((before.byteLength - state.memory.buffer.byteLength) / 65536);
    new Uint8Array(state.memory.buffer).set(new Uint8Array(before));
    plugin.state = state;
    call(plugin, plugin.name, plugin.inputs);
  }
  return state;
}

function running(plugin) {
  return (plugin.state ??= start(plugin));
}

function call(plugin, name, inputs) {
  const state = running(plugin);
  const target = state.exports[name];
  if (target.length !== inputs.length) {
    throw `the plugin's function \`${name}\` takes ${target.length} arguments, found ${inputs.length}`;
  }
  state.inputs = inputs;
  state.output = new Uint8Array();
  // After a trap or an interruption, the memory may be in any state, so the module starts afresh.
  plugin.state = null;
  const status = target(...inputs.map((input) => input.length));
  plugin.state = state;
  if (status !== 0) {
    throw status === 1 ? state.output : "the plugin's function returned neither 0 nor 1";
  }
  return state.output;
}

[
  function load(id, derived, name, bytes) {
    const plugin = { module: compile(bytes) };
    running(plugin);
    plugins.set(id, plugin);
    const functions = WebAssembly.Module.exports(plugin.module).filter((e) => e.kind === "function");
    return functions.map((e) => e.name + "\0").join("");
  },
  function invoke(id, derived, name, ...inputs) {
    return call(plugins.get(id), name, inputs);
  },
  function derive(id, derived, name, ...inputs) {
    const parent = plugins.get(id);
    const plugin = { module: parent.module, parent, name, inputs };
    running(plugin);
    plugins.set(derived, plugin);
    return "";
  },
  function release(id) {
    plugins.delete(id);
  },
]
)js"
