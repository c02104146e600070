#pragma once

#include "kernel/cache/memo.h"
#include "kernel/introspect/introspector.h"
#include "kernel/runtime/files.h"
#include "kernel/runtime/lender.h"
#include "kernel/runtime/machine.h"
#include "kernel/runtime/timings.h"
#include "kernel/value/budget.h"
#include "kernel/value/plugin_guard.h"

namespace quoin {

class Listener;
class PictureAnticipator;
class ThreadPool;

/// All that running code can reach, and the `Engine` that plugins see. Each answer that it gives
/// about files or the document goes into the memo's log. It belongs to one thread.
class Runtime : public Engine {
public:
  ~Runtime() override;
  static Runtime& of(Engine& engine) { return static_cast<Runtime&>(engine); }

  /// Replaces `sys.inputs`, for later compilations.
  void set_inputs(Dict inputs);
  /// Like `Library::global`, and knows `std` and the current `sys`. What `is_volatile` must be
  /// asked for each time that it is used.
  std::optional<Binding> global(const Str& name);
  static bool is_volatile(const Str& name) { return name == "sys" || name == "std"; }
  /// Reads a file, and notes that the running computation depends on it.
  Bytes read(FileId file);
  /// The file that a path at `span` names. Its backslashes part folders, unless a file has them in
  /// its name.
  FileId resolve(std::string_view written, Span span);

  /// Like `Memo::observe`, and notes who asks, for the case that the answer never settles.
  template <class Subject, class Ask>
  auto observe_document(const Name& topic, const Subject& subject, const Ask& ask) {
    return memo_.observe(topic, subject, ask, machine_.running_at);
  }

  /// That of a main file which names none.
  syntax::Edition edition() const { return edition_; }
  Catalog& catalog() { return library_; }
  Files& files() { return files_; }
  Memo& memo() { return memo_; }
  Lender& lender() { return lender_; }
  Machine& machine() { return machine_; }
  Introspector& introspector() { return introspector_; }
  Timings& timings() { return timings_; }
  ThreadPool& pool() { return *pool_; }
  /// The exporter of the document that is being typeset, if it is one.
  PictureAnticipator* anticipator() const { return anticipator_; }
  /// How many show rules' output is being realized.
  int& show_depth() { return show_depth_; }
  /// Null except during `Session::replay`.
  Listener* listener() const { return listener_; }

  const Library& library() const final { return library_; }
  Id target() const final { return target_; }
  void warn(Span span, std::string message, std::vector<std::string> hints = {}) final;
  void delay(Error error) final;
  void check_budget() final { budget_.check(); }
  Loaded load(const Spanned<DataSource>& source) final;
  std::int64_t now() final;
  Array query(const Selector& selector) final;
  Content query_label(const Label& label) final;
  Position position(Location location) final;
  std::size_t page(Location location) final;
  std::optional<Numbering> page_numbering(Location location) final;
  Content page_supplement(Location location) final;
  void in_parallel(std::size_t count, Callback<void(std::size_t)> work) final;

protected:
  /// The catalog and the budget must outlive it.
  Runtime(Catalog& catalog, Budget& budget, syntax::Edition edition, std::size_t threads);

  void set_layout_edition(syntax::Edition edition);
  Ref<const Counted> remember(Hash key, Callback<Ref<const Counted>()> compute) final {
    return memo_.remember(key, compute);
  }

  Catalog& library_;
  Budget& budget_;
  Files files_{library_};
  Memo memo_;
  Lender lender_{memo_};
  Machine machine_;
  Introspector introspector_{library_};
  Timings timings_;
  Id target_ = targets::paged;
  std::int64_t now_ = 0;
  Listener* listener_ = nullptr;
  PictureAnticipator* anticipator_ = nullptr;

private:
  Module make_std_module();

  syntax::Edition edition_;
  std::unique_ptr<ThreadPool> pool_;
  std::optional<Dict> inputs_;
  HashMap<Value> volatile_globals_;
  int show_depth_ = 0;
};

} // namespace quoin
