#pragma once

#include "kernel/runtime/runtime.h"

namespace quoin {

/// Runs compilations, and keeps what later ones can reuse.
class Session final : public Runtime {
public:
  struct Settings {
    /// That of a main file which names none.
    syntax::Edition edition = syntax::Edition::Current;
    std::size_t threads = 1;
    /// In seconds since 1970; nothing for the present.
    std::optional<std::int64_t> time;
  };

  /// The catalog and the budget must outlive it.
  Session(Catalog& catalog, Budget& budget, const Settings& settings);

  /// Runs `action` as one compilation, and gives its warnings and errors.
  std::vector<Diagnostic> compile(Callback<void()> action);
  /// Drops what the last compilation did not use. The next one does that itself if need be, so this
  /// only moves the work to an idle moment.
  void tidy();
  /// Evaluates the file at `path` from the root, and lays it out until its queries have settled.
  /// Throws if the document is faulty. Without an exporter, it makes pages.
  Document typeset(const std::string& path, Exporter* exporter = nullptr);
  /// Runs the last pass of `typeset` once more, with its answers at hand and with nothing to reuse.
  void replay(const std::string& path, Listener& listener);
  /// How many layout passes the last `typeset` took.
  std::size_t passes() const { return passes_; }

  Value evaluate(std::string_view text, SyntaxMode mode, Span span,
                 const Dict& scope = {}) override;

private:
  FileId main_file(const std::string& path);
  void follow_edition_of(FileId main);
  void forget_results();
  Content evaluate_document(FileId main);
  Document lay_out(const Content& content, PageLayouter& layouter);

  std::optional<std::int64_t> fixed_time_;
  /// The logs of this compilation's passes, which keep their results in the memo.
  std::vector<Ref<MemoEntry>> kept_logs_;
  std::vector<Ref<MemoEntry>> outdated_logs_;
  bool is_tidy_ = true;
  std::size_t passes_ = 0;
};

} // namespace quoin
