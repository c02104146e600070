// The host's side of Typst's protocol, in JavaScript. Its value lists a function for each action.
R"js(
const plugins = new Map();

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
    const before = running(plugin.parent).memory.buffer;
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
    const plugin = { module: new WebAssembly.Module(bytes) };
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
