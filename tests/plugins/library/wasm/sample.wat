;; The source of sample.wasm: wat2wasm sample.wat
(module
  (import "typst_env" "wasm_minimal_protocol_write_args_to_buffer" (func $arguments (param i32)))
  (import "typst_env" "wasm_minimal_protocol_send_result_to_host" (func $result (param i32 i32)))
  (memory (export "memory") 1)
  (data (i32.const 8) "no luck")

  (func (export "join") (param $first i32) (param $second i32) (result i32)
    (call $arguments (i32.const 16))
    (call $result (i32.const 16) (i32.add (local.get $first) (local.get $second)))
    (i32.const 0))

  ;; The count is the first byte of the memory.
  (func (export "step") (result i32)
    (i32.store8 (i32.const 0) (i32.add (i32.load8_u (i32.const 0)) (i32.const 1)))
    (i32.const 0))
  (func (export "count") (result i32)
    (call $result (i32.const 0) (i32.const 1))
    (i32.const 0))

  ;; Gives the outcome of asking for three gigabytes.
  (func (export "hoard") (result i32)
    (i32.store (i32.const 16) (memory.grow (i32.const 49152)))
    (call $result (i32.const 16) (i32.const 4))
    (i32.const 0))

  (func (export "refuse") (result i32)
    (call $result (i32.const 8) (i32.const 7))
    (i32.const 1))
  (func (export "trap") (result i32) (unreachable))
  (func (export "overreach") (result i32)
    (call $result (i32.const 65530) (i32.const 100))
    (i32.const 0))
  (func (export "spin") (result i32) (loop $again (br $again)) (i32.const 0)))
