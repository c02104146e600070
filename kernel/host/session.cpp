// One compilation: evaluation, then layout passes until all that they observed is stable.

#include "kernel/host/session.h"

#include "kernel/eval/modules.h"
#include "kernel/host/threads.h"
#include "kernel/value/descent.h"

#include <quoin/limits.h>

#include <algorithm>

namespace quoin {
namespace {

bool is_error(const Diagnostic& diagnostic) { return diagnostic.severity == Severity::Error; }

syntax::Edition configured_edition(const Config& config) {
  try {
    return syntax::edition_named(config.get<std::string>("edition").value());
  } catch (const Error& error) {
    throw Error(concat(config.find("edition")->origin, ": ", error.what()));
  }
}

} // namespace

Session::Session(const Config& config, Budget& budget)
    : config_(config), budget_(budget), edition_(configured_edition(config)), library_(config) {
  const auto jobs = static_cast<std::size_t>(config.number("jobs").value_or(0));
  pool_ = std::make_unique<ThreadPool>(jobs > 0 ? jobs : std::thread::hardware_concurrency());
}

Session::~Session() = default;

std::vector<Diagnostic> Session::compile(Callback<void()> action) {
  tidy();
  is_tidy_ = false;
  timings_.take_records();
  outdated_logs_ = std::exchange(kept_logs_, {});
  files_.refresh();
  memo_.advance();
  now_ = static_cast<std::int64_t>(
      config_.number("creation-timestamp").value_or(static_cast<double>(std::time(nullptr))));

  std::vector<Diagnostic> diagnostics;
  try {
    Descent::obey(&budget_);
    guard_plugin(static_cast<void*>(nullptr), action);
  } catch (const Error& error) {
    diagnostics = error.diagnostics();
  }
  Descent::obey(nullptr);
  HashMap<bool> seen;
  std::erase_if(diagnostics, [&](const Diagnostic& one) {
    return std::exchange(seen[hash_all(one.span, one.message)], true);
  });
  const std::size_t fatal = diagnostics.size();
  kept_logs_.push_back(memo_.seal(0));
  kept_logs_.back()->collect(diagnostics, seen);
  if (fatal > 0) {
    // A pass that did not end cannot tell which of its delayed errors are real.
    diagnostics.erase(std::remove_if(diagnostics.begin() + static_cast<std::ptrdiff_t>(fatal),
                                     diagnostics.end(), is_error),
                      diagnostics.end());
    if (!outdated_logs_.empty()) {
      // The next edit will likely mend the fault, and want the last good results.
      std::swap(kept_logs_, outdated_logs_);
    }
  }
  return diagnostics;
}

void Session::tidy() {
  if (!std::exchange(is_tidy_, true)) {
    outdated_logs_.clear();
    machine_.calls.sweep();
    memo_.sweep();
  }
}

Document Session::typeset(const std::string& path, Exporter* exporter) {
  target_ = exporter != nullptr ? exporter->target() : Id(targets::paged);
  introspector_ = Introspector(library_);
  memo_.advance();
  const Content content = evaluate_document(path);
  PageLayouter* own = exporter != nullptr ? exporter->layouter() : nullptr;
  return lay_out(content, own != nullptr ? *own : library_.service<PageLayouter>());
}

void Session::replay(const std::string& path, Listener& listener) {
  memo_ = Memo();
  machine_.calls = CallCache();
  struct Listening {
    Listener*& listener;
    ~Listening() { listener = nullptr; }
  } const listening{listener_ = &listener};
  const Content content = evaluate_document(path);
  library_.service<PageLayouter>().layout_document(*this, content, library_.default_styles());
}

Content Session::evaluate_document(const std::string& path) {
  const FileId file = files_.resolve(files_.id_of({std::nullopt, "/"}), path);
  return Content::display(evaluate_main_file(*this, file), library_);
}

Document Session::lay_out(const Content& content, PageLayouter& layouter) {
  const StyleChain& defaults = library_.default_styles();
  const StyleChain styles =
      target_ == targets::paged ? defaults : defaults.with(targets::current, target_);
  for (passes_ = 1;; ++passes_) {
    const std::size_t start = memo_.mark();
    const Timings::Phase phase(timings_, concat("layout pass ", passes_));
    Document document = layouter.layout_document(*this, content, styles);
    const Ref<MemoEntry> pass = memo_.seal(start);
    const Timings::Phase checking(timings_, "checking the pass's observations");
    introspector_ = Introspector(library_, document);
    memo_.advance();
    const bool is_settled = pass->holds(memo_.generation());
    if (!is_settled && passes_ < limits::layout_passes) {
      if (memo_.keeps_variants()) {
        kept_logs_.push_back(pass);
      }
      continue;
    }
    memo_.log(pass);
    if (const std::optional<Span> guilty = pass->find_unsettled(memo_.generation())) {
      throw Error(*guilty, concat("what this call finds is still changing after ",
                                  limits::layout_passes, " layout passes"))
          .hint("check whether its output moves the elements that it looks for");
    }
    if (!is_settled) {
      warn({}, concat("the layout did not settle in ", limits::layout_passes, " passes"),
           {concat(pass->describe_change(library_, memo_.generation()), " keeps changing"),
            "check whether a state, counter or query depends on itself"});
    }
    std::vector<Diagnostic> delayed;
    HashMap<bool> seen;
    pass->collect(delayed, seen);
    std::erase_if(delayed, std::not_fn(is_error));
    if (!delayed.empty()) {
      throw Error(std::move(delayed));
    }
    return document;
  }
}

void Session::warn(Span span, std::string message, std::vector<std::string> hints) {
  memo_.report({Severity::Warning, span, std::move(message), std::move(hints)});
}

void Session::delay(Error error) {
  at(error.diagnostics().front().span, [&] { budget_.check(); });
  for (Diagnostic& diagnostic : error.diagnostics()) {
    memo_.report(std::move(diagnostic));
  }
}

Value Session::evaluate(std::string_view text, SyntaxMode mode, Span span, const Dict& scope) {
  return evaluate_text(*this, text, mode, span, scope);
}

void Session::in_parallel(std::size_t count, Callback<void(std::size_t)> work) {
  pool_->run(count, work);
}

Engine::LayoutLevel::LayoutLevel(Engine& engine, Span span) : engine_(engine) {
  if (engine.layout_depth_ >= limits::layout_depth) {
    Nesting::fail(limits::layout_depth, span, "layout",
                  "check whether a show rule matches its own output");
  }
  ++engine.layout_depth_;
}

} // namespace quoin
