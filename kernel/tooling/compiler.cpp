#include "kernel/tooling/compiler.h"

#include "kernel/host/plugin_library.h"
#include "kernel/runtime/threads.h"
#include "kernel/session/session.h"
#include "kernel/tooling/workbench.h"

namespace quoin {
namespace {

syntax::Edition configured_edition(const Config& config) {
  try {
    return syntax::edition_named(config.get<std::string>("edition").value());
  } catch (const Error& error) {
    throw Error(concat(config.find("edition")->origin, ": ", error.what()));
  }
}

Session::Settings session_settings(const Config& config) {
  const auto jobs = static_cast<std::size_t>(config.number("jobs").value_or(0));
  const std::optional<double> time = config.number("creation-timestamp");
  return {configured_edition(config), jobs > 0 ? jobs : std::thread::hardware_concurrency(),
          time ? std::optional(static_cast<std::int64_t>(*time)) : std::nullopt};
}

} // namespace

/// What lives on a compiler's own thread.
struct CompilerCore {
  CompilerCore(const Config& config, Budget& budget)
      : library(config), session(library, budget, session_settings(config)) {}

  PluginLibrary library;
  Session session;
  Workbench bench{session};
};

struct Compiler::Parts {
  Config config;
  Budget budget{config.number("limits.timeout").value_or(0),
                config.number("limits.max-memory").value_or(0)};
  DeepThread thread;
  std::unique_ptr<CompilerCore> core;
  std::function<void()> waiting_task = [] {};
};

Compiler::Compiler(Config config, Use use) : parts_(new Parts{std::move(config)}) {
  if (use == Use::Repeatedly) {
    parts_->config.set("fonts.read-whole", {true}, "a compiler that is used repeatedly");
  }
  const auto start = [&] {
    parts_->core = std::make_unique<CompilerCore>(parts_->config, parts_->budget);
    parts_->core->session.memo().keep_variants(use == Use::Repeatedly);
  };
  parts_->thread.run(start, [] {});
}

Compiler::~Compiler() {
  parts_->thread.run([&] { parts_->core.reset(); }, [] {});
}

Outcome Compiler::compile(const Job& job, Output& output) {
  std::size_t page_count = 0;
  Outcome outcome = run([&](Workbench& bench) { page_count = bench.export_document(job, output); });
  outcome.page_count = page_count;
  return outcome;
}

Outcome Compiler::run(Callback<void(Workbench&)> action) {
  Outcome outcome;
  const auto compile = [&] {
    Session& session = parts_->core->session;
    for (const Diagnostic& diagnostic : session.compile([&] { action(parts_->core->bench); })) {
      outcome.messages.push_back(to_message(session.files(), diagnostic));
    }
  };
  parts_->budget.start();
  parts_->thread.run(compile, [&] {
    parts_->budget.measure();
    parts_->waiting_task();
  });
  outcome.was_cancelled = parts_->budget.is_cancelled() && !outcome.succeeded();
  return outcome;
}

void Compiler::access(Callback<void(Workbench&)> action) {
  parts_->thread.run([&] { action(parts_->core->bench); }, [] {});
}

Timings& Compiler::timings() { return parts_->core->session.timings(); }

void Compiler::cancel() { parts_->budget.cancel(); }

std::optional<Error> Compiler::limit_ignored_for(std::chrono::milliseconds time) const {
  return parts_->budget.ignored_for(time);
}

void Compiler::while_waiting(std::function<void()> task) { parts_->waiting_task = std::move(task); }

} // namespace quoin
