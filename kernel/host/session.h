#pragma once

#include "kernel/cache/memo.h"
#include "kernel/eval/machine.h"
#include "kernel/host/budget.h"
#include "kernel/host/files.h"
#include "kernel/host/plugin_guard.h"
#include "kernel/host/timings.h"
#include "kernel/introspect/introspector.h"

namespace quoin {

class ThreadPool;
class Listener;

/// All that a compiler keeps, and the `Engine` that its plugins see. It belongs to one thread.
class QUOIN_API Session final : public Engine {
public:
  /// Both must outlive the session.
  Session(const Config& config, Budget& budget);
  ~Session() override;
  static Session& of(Engine& engine) { return static_cast<Session&>(engine); }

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

  /// Replaces `sys.inputs`, for later compilations.
  void set_inputs(Dict inputs);
  /// Like `Library::global`, and knows `std` and the current `sys`. What `is_volatile` must be
  /// asked for each time that it is used.
  std::optional<Binding> global(const Str& name);
  static bool is_volatile(const Str& name) { return name == "sys" || name == "std"; }
  /// Reads a file, and notes that the running computation depends on it.
  Bytes read(FileId file);

  /// That of a main file which names none.
  syntax::Edition edition() const { return edition_; }
  const Config& config() const { return config_; }
  PluginLibrary& plugins() { return library_; }
  Files& files() { return files_; }
  Memo& memo() { return memo_; }
  Machine& machine() { return machine_; }
  Introspector& introspector() { return introspector_; }
  Timings& timings() { return timings_; }
  std::size_t passes() const { return passes_; }
  /// How many show rules' output is being realized.
  int& show_depth() { return show_depth_; }

  /// Null except during `replay`.
  Listener* listener() const { return listener_; }

  const Library& library() const override { return library_; }
  Id target() const override { return target_; }
  void warn(Span span, std::string message, std::vector<std::string> hints = {}) override;
  void delay(Error error) override;
  void check_budget() override { budget_.check(); }
  Loaded load(const Spanned<DataSource>& source) override;
  Value evaluate(std::string_view text, SyntaxMode mode, Span span,
                 const Dict& scope = {}) override;
  std::int64_t now() override;
  Array query(const Selector& selector) override;
  Content query_label(const Label& label) override;
  Position position(Location location) override;
  std::size_t page(Location location) override;
  std::optional<Numbering> page_numbering(Location location) override;
  Content page_supplement(Location location) override;
  void in_parallel(std::size_t count, Callback<void(std::size_t)> work) override;

protected:
  Ref<const Counted> remember(Hash key, Callback<Ref<const Counted>()> compute) override {
    return memo_.remember(key, compute);
  }

private:
  Content evaluate_document(const std::string& path);
  Document lay_out(const Content& content, PageLayouter& layouter);
  Module make_std_module();

  const Config& config_;
  Budget& budget_;
  syntax::Edition edition_;
  PluginLibrary library_;
  Files files_{library_};
  Memo memo_;
  Machine machine_;
  Introspector introspector_{library_};
  std::unique_ptr<ThreadPool> pool_;
  /// The logs of this compilation's passes, which keep their results in the memo.
  std::vector<Ref<MemoEntry>> kept_logs_;
  std::vector<Ref<MemoEntry>> outdated_logs_;
  bool is_tidy_ = true;
  Timings timings_;
  Id target_ = targets::paged;
  std::int64_t now_ = 0;
  std::optional<Dict> inputs_;
  HashMap<Value> volatile_globals_;
  std::size_t passes_ = 0;
  int show_depth_ = 0;
  Listener* listener_ = nullptr;
};

} // namespace quoin
