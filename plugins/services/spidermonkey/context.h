#pragma once

// A new context first compiles the part of JavaScript's library that is written in JavaScript,
// which takes longer than a short document does. The build keeps that *prelude* in a file.

#include <string>

struct JSContext;

namespace quoin::plugins {

/// For the calling thread. A file that is missing, or that another SpiderMonkey wrote, is passed
/// over.
JSContext* new_context(const std::string& prelude_file);

/// What that file should hold.
std::string compile_prelude();

} // namespace quoin::plugins
