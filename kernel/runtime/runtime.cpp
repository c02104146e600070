#include "kernel/runtime/runtime.h"

#include "kernel/runtime/threads.h"

#include <quoin/limits.h>
#include <quoin/support/switches.h>

namespace quoin {

Runtime::Runtime(Catalog& catalog, Budget& budget, syntax::Edition edition, std::size_t threads)
    : library_(catalog), budget_(budget), edition_(edition),
      pool_(std::make_unique<ThreadPool>(threads)) {}

Runtime::~Runtime() = default;

void Runtime::warn(Span span, std::string message, std::vector<std::string> hints) {
  memo_.report({Severity::Warning, span, std::move(message), std::move(hints)});
}

void Runtime::delay(Error error) {
  at(error.diagnostics().front().span, [&] { budget_.check(); });
  for (Diagnostic& diagnostic : error.diagnostics()) {
    memo_.report(std::move(diagnostic));
  }
}

void Runtime::in_parallel(std::size_t count, Callback<void(std::size_t)> work) {
  pool_->run(count, work);
}

Engine::LayoutLevel::LayoutLevel(Engine& engine, Span span) : engine_(engine) {
  if (engine.layout_depth_ >= limits::layout_depth) {
    Nesting::fail(limits::layout_depth, span, "layout",
                  "check whether a show rule matches its own output");
  }
  ++engine.layout_depth_;
}

int layout_year(const Library& library) { return year_of(Catalog::of(library).layout_edition()); }

} // namespace quoin
