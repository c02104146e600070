#pragma once

/// Quoin for C, and for any language that can call C. Link with `pkg-config --libs quoin`.
///
/// All text is UTF-8. Any thread may use a compiler, one at a time, and several compilers may run
/// at once. No function throws or aborts.

// NOLINTBEGIN(modernize-*, readability-identifier-naming, performance-enum-size): this is C.
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

/// Keeps fonts and earlier results, so that later compilations are quicker.
typedef struct quoin_compiler quoin_compiler;
/// What one compilation gave. It may outlive its compiler.
typedef struct quoin_result quoin_result;

typedef enum quoin_status {
  QUOIN_SUCCEEDED = 0,
  QUOIN_FAILED = 1,
  QUOIN_CANCELLED = 2
} quoin_status;
typedef enum quoin_severity { QUOIN_ERROR = 0, QUOIN_WARNING = 1 } quoin_severity;

/// Later releases may add members at the end.
typedef struct quoin_diagnostic {
  quoin_severity severity;
  const char* message;
  /// One a line; empty if there are none.
  const char* hints;
  /// Null if it has no place. Lines and columns count from 1, and columns count characters.
  const char* file;
  size_t line;
  size_t column;
  /// Just past the range.
  size_t end_line;
  size_t end_column;
  /// The text of its first line.
  const char* excerpt;
  /// The calls that led there, innermost first, one a line as "FILE:LINE:COLUMN: TEXT".
  const char* trace;
} quoin_diagnostic;

/// `config` is null, or YAML with the keys of quoin.yaml, such as "limits: {timeout: 10}". No other
/// configuration and no variable of the environment applies; without `root`, documents reach only
/// packages and the files given below. Null only without memory: see `quoin_compiler_error`.
quoin_compiler* quoin_compiler_new(const char* config);
void quoin_compiler_free(quoin_compiler* compiler);
/// Why the configuration was refused, or else null. All compilations then fail with this message.
const char* quoin_compiler_error(const quoin_compiler* compiler);

// These three give null, or a message that is valid until the compiler's next use.

/// Copies `size` bytes as the file at `path` from the root, in place of any on disk. Null `bytes`
/// remove it again.
const char* quoin_set_file(quoin_compiler* compiler, const char* path, const void* bytes,
                           size_t size);
/// Sets an entry of `sys.inputs`. A null `value` removes it.
const char* quoin_set_input(quoin_compiler* compiler, const char* key, const char* value);
/// Makes `sys.inputs` the configured entries and those of a map in CBOR, which the next compilation
/// checks. Tag 27 holds "datetime", "duration" or "decimal", and then that function's argument or a
/// map of named ones. It replaces what `quoin_set_input` has set, and the other way round.
const char* quoin_set_inputs(quoin_compiler* compiler, const void* cbor, size_t size);

/// Typesets the file at `path`, and exports it in a format such as "pdf". Null only without memory.
quoin_result* quoin_compile(quoin_compiler* compiler, const char* path, const char* format);
/// The same for some pages, which `ranges` gives as `count` pairs of a first and a last one,
/// from 1.
quoin_result* quoin_compile_pages(quoin_compiler* compiler, const char* path, const char* format,
                                  const size_t* ranges, size_t count);

enum { QUOIN_YAML = 1, QUOIN_PRETTY = 2, QUOIN_ONLY_ONE = 4 };
/// The result's one file lists the elements that `selector` picks, or only their `field` if that is
/// not null. It is JSON unless `flags` has `QUOIN_YAML`.
quoin_result* quoin_query(quoin_compiler* compiler, const char* path, const char* selector,
                          const char* field, int flags);
/// The same for the value of code, which may query the document.
quoin_result* quoin_evaluate(quoin_compiler* compiler, const char* path, const char* code,
                             int flags);
/// The result's one file is a JSON array of the fonts: `family`, `style`, `weight`, `stretch`,
/// `path`.
quoin_result* quoin_list_fonts(quoin_compiler* compiler);

/// Ends the compilation that is running, if any, soon. Safe on any thread and in a signal handler.
void quoin_cancel(quoin_compiler* compiler);

// What these point to lives as long as the result. An index past the end gives null.
quoin_status quoin_result_status(const quoin_result* result);
size_t quoin_result_page_count(const quoin_result* result);
/// One, or one for each page in formats such as PNG. None after a failure.
size_t quoin_result_file_count(const quoin_result* result);
const void* quoin_result_file(const quoin_result* result, size_t index, size_t* size);
/// Its path in a bundle; null in other formats.
const char* quoin_result_file_name(const quoin_result* result, size_t index);
/// The page that it shows, from 1; 0 if it holds the whole document.
size_t quoin_result_file_page(const quoin_result* result, size_t index);
/// The paths on disk of the files that the compilation read or looked for.
const char* quoin_result_dependency(const quoin_result* result, size_t index);
size_t quoin_result_diagnostic_count(const quoin_result* result);
const quoin_diagnostic* quoin_result_diagnostic(const quoin_result* result, size_t index);
void quoin_result_free(quoin_result* result);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
// NOLINTEND(modernize-*, readability-identifier-naming, performance-enum-size)
