// One compilation: evaluation, then layout passes until all that they observed is stable.

#include "kernel/session/session.h"

#include "kernel/eval/modules.h"
#include "kernel/session/unsettled.h"
#include "kernel/value/descent.h"

#include <quoin/limits.h>
#include <quoin/support/errands.h>

#include <algorithm>

namespace quoin {
namespace {

bool is_error(const Diagnostic& diagnostic) { return diagnostic.severity == Severity::Error; }

} // namespace

Session::Session(Catalog& catalog, Budget& budget, const Settings& settings)
    : Runtime(catalog, budget, settings.edition, settings.threads), fixed_time_(settings.time) {
  set_layout_edition(settings.edition);
}

std::vector<Diagnostic> Session::compile(Callback<void()> action) {
  tidy();
  is_tidy_ = false;
  timings_.take_records();
  anticipator_ = nullptr;
  outdated_logs_ = std::exchange(kept_logs_, {});
  files_.refresh();
  memo_.advance();
  now_ = fixed_time_.value_or(std::time(nullptr));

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
  anticipator_ = dynamic_cast<PictureAnticipator*>(exporter);
  const FileId main = main_file(path);
  follow_edition_of(main);
  introspector_ = Introspector(library_);
  memo_.advance();
  const Content content = evaluate_document(main);
  PageLayouter* own = exporter != nullptr ? exporter->layouter() : nullptr;
  return lay_out(content, own != nullptr ? *own : library_.service<PageLayouter>());
}

void Session::replay(const std::string& path, Listener& listener) {
  forget_results();
  struct Listening {
    Listener*& listener;
    ~Listening() { listener = nullptr; }
  } const listening{listener_ = &listener};
  const Content content = evaluate_document(main_file(path));
  library_.service<PageLayouter>().layout_document(*this, content, library_.default_styles());
}

FileId Session::main_file(const std::string& path) {
  return files_.resolve(files_.id_of({std::nullopt, "/"}), path);
}

/// No result records which switches it saw, so none outlives a change of them.
void Session::follow_edition_of(FileId main) {
  const syntax::Edition declared = files_.parse(main, edition()).tree()->edition;
  if (declared != library_.layout_edition()) {
    forget_results();
    set_layout_edition(declared);
  }
}

void Session::forget_results() {
  const bool keeps_variants = memo_.keeps_variants();
  kept_logs_.clear();
  outdated_logs_.clear();
  machine_.calls = CallCache();
  lender_.forget();
  memo_ = Memo();
  memo_.keep_variants(keeps_variants);
}

Content Session::evaluate_document(FileId main) {
  return Content::display(evaluate_main_file(*this, main), library_);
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
    Memo* const keeper = memo_.keeps_variants() ? &memo_ : nullptr;
    Introspector before = std::exchange(introspector_, Introspector(library_, document, keeper));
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
      warn_of_unsettled(*this, *pass, std::move(before));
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

Value Session::evaluate(std::string_view text, SyntaxMode mode, Span span, const Dict& scope) {
  return evaluate_text(*this, text, mode, span, scope);
}

} // namespace quoin
