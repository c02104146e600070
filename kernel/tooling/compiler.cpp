#include "kernel/tooling/compiler.h"

#include "kernel/host/plugin_library.h"
#include "kernel/runtime/threads.h"
#include "kernel/session/session.h"
#include "kernel/tooling/jobs.h"
#include "kernel/tooling/sandbox/sandbox.h"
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
  /// Either these two,
  std::optional<DeepThread> own_thread;
  std::unique_ptr<CompilerCore> core;
  /// or these.
  std::unique_ptr<Sandbox> sandbox;
  Timings no_timings;
  std::function<void()> waiting_task = [] {};

  DeepThread& thread() {
    if (!own_thread) {
      throw Error("this cannot be done in the sandbox")
          .hint("`compile`, `batch`, `query` and `eval` can");
    }
    return *own_thread;
  }
};

Compiler::Compiler(Config config, Use use) : parts_(new Parts{std::move(config)}) {
  if (use == Use::Repeatedly) {
    parts_->config.set("fonts.read-whole", {true}, "a compiler that is used repeatedly");
  }
  if (parts_->config.get<bool>("sandbox").value()) {
    parts_->sandbox = std::make_unique<Sandbox>(parts_->config, use);
    return;
  }
  parts_->own_thread.emplace();
  const auto start = [&] {
    parts_->core = std::make_unique<CompilerCore>(parts_->config, parts_->budget);
    parts_->core->session.memo().keep_variants(use == Use::Repeatedly);
  };
  parts_->thread().run(start, [] {});
}

Compiler::~Compiler() {
  if (parts_->own_thread) {
    parts_->own_thread->run([&] { parts_->core.reset(); }, [] {});
  }
}

Outcome Compiler::compile(const Job& job, Output& output) {
  if (parts_->sandbox) {
    return parts_->sandbox->compile(job, output, parts_->waiting_task);
  }
  std::size_t page_count = 0;
  std::vector<std::string> dependencies;
  Outcome outcome = run([&](Workbench& bench) {
    try {
      page_count = perform_job(bench, job, output);
    } catch (...) {
      dependencies = bench.dependencies();
      throw;
    }
    dependencies = bench.dependencies();
  });
  outcome.page_count = page_count;
  outcome.dependencies = std::move(dependencies);
  return outcome;
}

void Compiler::overlay(const std::string& path, std::optional<std::string> bytes) {
  if (parts_->sandbox) {
    parts_->sandbox->overlay(path, std::move(bytes));
  } else {
    access([&](Workbench& bench) { bench.overlay(path, std::move(bytes)); });
  }
}

bool Compiler::is_sandboxed() const { return parts_->sandbox != nullptr; }

Outcome Compiler::run(Callback<void(Workbench&)> action) {
  Outcome outcome;
  const auto compile = [&] {
    Session& session = parts_->core->session;
    for (const Diagnostic& diagnostic : session.compile([&] { action(parts_->core->bench); })) {
      outcome.messages.push_back(to_message(session.files(), diagnostic));
    }
  };
  parts_->budget.start();
  parts_->thread().run(compile, [&] {
    parts_->budget.measure();
    parts_->waiting_task();
  });
  outcome.was_cancelled = parts_->budget.is_cancelled() && !outcome.succeeded();
  return outcome;
}

void Compiler::access(Callback<void(Workbench&)> action) {
  parts_->thread().run([&] { action(parts_->core->bench); }, [] {});
}

Timings& Compiler::timings() {
  return parts_->core ? parts_->core->session.timings() : parts_->no_timings;
}

void Compiler::cancel() {
  if (parts_->sandbox) {
    parts_->sandbox->cancel();
  }
  parts_->budget.cancel();
}

std::optional<Error> Compiler::limit_ignored_for(std::chrono::milliseconds time) const {
  return parts_->budget.ignored_for(time);
}

void Compiler::while_waiting(std::function<void()> task) { parts_->waiting_task = std::move(task); }

} // namespace quoin
