#include "cli/lsp/builder.h"

#include "cli/analysis/checker.h"
#include "cli/lsp/tree_walks.h"
#include "cli/proof/proofreader.h"
#include "kernel/tooling/workbench.h"

#include <quoin/services/inspection.h>

namespace quoin::lsp {
namespace {

using namespace std::chrono_literals;

/// The text at the offset and then the next few, since not all of a source is printed.
std::vector<cli::Origin> origins_near(const syntax::Tree& tree, std::size_t offset) {
  constexpr std::size_t most = 8;
  std::vector<cli::Origin> origins;
  for (const Node node : all_nodes(tree)) {
    const bool is_text = node.is(SyntaxKind::Text) || node.is(SyntaxKind::MathText) ||
                         node.is(SyntaxKind::MathIdent);
    if (is_text && node.range().end >= offset && origins.size() < most) {
      origins.push_back({node.span(), offset - std::min(offset, node.range().start)});
    }
  }
  return origins;
}

void add_new_messages(std::vector<Message>& known, std::span<const Message> more) {
  const auto spot = [](const Message& one) {
    return one.place ? std::tuple(one.place->file, one.place->line, one.place->column)
                     : std::tuple(one.text, std::size_t{0}, std::size_t{0});
  };
  const std::size_t count = known.size();
  for (const Message& message : more) {
    if (std::ranges::count(std::span(known).first(count), spot(message), spot) == 0) {
      known.push_back(message);
    }
  }
}

} // namespace

Builder::Builder(const Config& config, Diagnostics& diagnostics)
    : root_(config.get<std::string>("root").value()), diagnostics_(diagnostics),
      compiler_(config, Compiler::Use::Repeatedly) {
  compiler_.while_waiting([this] {
    const bool is_late = deadline_ && std::chrono::steady_clock::now() > *deadline_;
    if (is_stopping_ || (is_cancellable_ && (is_outdated_ || is_late))) {
      compiler_.cancel();
    }
  });
  thread_ = std::thread([this] { serve(); });
}

Builder::~Builder() {
  is_stopping_ = true;
  changed_.notify_all();
  thread_.join();
}

void Builder::change(const std::string& path, std::optional<std::string> text) {
  const std::lock_guard lock(mutex_);
  changes_[path] = std::move(text);
  is_outdated_ = true;
  changed_.notify_all();
}

void Builder::set_main(const std::string& path) {
  const std::lock_guard lock(mutex_);
  if (std::exchange(main_, path) != path) {
    is_outdated_ = true;
    changed_.notify_all();
  }
}

void Builder::submit(Task task) {
  const std::lock_guard lock(mutex_);
  tasks_.push_back(std::move(task));
  changed_.notify_all();
}

void Builder::reveal(const std::string& path, std::size_t offset) {
  const std::lock_guard lock(mutex_);
  cursor_ = {path, offset};
  changed_.notify_all();
}

void Builder::probe(const std::string& path, std::string text,
                    std::function<void(std::vector<std::string>)> done) {
  if (is_outdated_ || is_busy_) {
    done({});
    return;
  }
  submit([this, path, text = std::move(text), done = std::move(done)](Compiler& compiler,
                                                                      const std::string& main) {
    std::vector<std::string> values;
    const std::unique_lock lock = lock_preview();
    compiler.overlay(path, text);
    is_cancellable_ = true;
    deadline_ = std::chrono::steady_clock::now() + 1s;
    for (const Message& message :
         compiler.run([&](Workbench& bench) { bench.typeset(main); }).messages) {
      if (message.text.starts_with(inspection_prefix)) {
        values.push_back(message.text.substr(inspection_prefix.size()));
      }
    }
    deadline_.reset();
    compiler.overlay(path, texts_[path]);
    done(std::move(values));
    // The preview's spans must be those of the real text again.
    is_outdated_ = is_outdated_ || preview_.has_value();
  });
}

void Builder::preview(cli::Preview::OnClick on_click,
                      std::function<void(const std::string&, const std::string&)> done) {
  submit([this, on_click = std::move(on_click),
          done = std::move(done)](Compiler& compiler, const std::string& /*main*/) {
    try {
      if (!preview_) {
        preview_.emplace(compiler, "pdf", 0, on_click);
        is_outdated_ = true;
      }
      done(preview_->address(), "");
    } catch (const Error& error) {
      done("", error.what());
    }
  });
}

bool Builder::await_work() {
  std::unique_lock lock(mutex_);
  while (!changed_.wait_for(lock, 200ms, [&] {
    return is_stopping_ || (is_outdated_ && !main_.empty()) || !tasks_.empty() || cursor_;
  })) {
    is_outdated_ = is_outdated_ || (watcher_.has_change() && watcher_.wait());
  }
  is_busy_ = is_outdated_ && !main_.empty();
  is_outdated_ = false;
  return !is_stopping_;
}

void Builder::take_changes() {
  std::unique_lock lock(mutex_);
  built_main_ = main_;
  auto changes = std::exchange(changes_, {});
  lock.unlock();
  const std::unique_lock preview_lock = lock_preview();
  for (auto& [path, text] : changes) {
    compiler_.overlay(path, text);
    texts_[path] = std::move(text);
  }
}

void Builder::serve() {
  while (await_work()) {
    try {
      take_changes();
      if (is_busy_) {
        build();
      }
    } catch (const Error& error) {
      diagnostics_.set_findings(std::array{Message{.text = error.what()}}, root_ + built_main_);
    }
    is_busy_ = false;
    std::unique_lock lock(mutex_);
    // The cursor waits for the pages that show its edit.
    if (is_outdated_ && !main_.empty() && tasks_.empty()) {
      continue;
    }
    const std::deque<Task> tasks = std::exchange(tasks_, {});
    const auto cursor = std::exchange(cursor_, std::nullopt);
    lock.unlock();
    if (cursor && preview_) {
      follow_cursor(cursor->first, cursor->second);
    }
    for (const Task& task : tasks) {
      is_cancellable_ = false;
      take_changes();
      task(compiler_, built_main_);
    }
  }
}

void Builder::build() {
  const std::unique_lock lock = lock_preview();
  is_cancellable_ = true;
  std::vector<Message> checked;
  Outcome outcome = compiler_.run([&](Workbench& bench) {
    for (const Diagnostic& finding : check_file(bench, built_main_)) {
      checked.push_back(bench.message_for(finding));
    }
    if (!checked.empty() && !is_outdated_) {
      diagnostics_.set_findings(checked, root_ + built_main_);
    }
    const Document document = bench.typeset(built_main_);
    if (preview_) {
      preview_->show(bench, document);
    }
    for (const cli::Finding& finding : cli::proofread(bench.engine(), document)) {
      checked.push_back(bench.message_for(finding.diagnostic));
    }
  });
  if (outcome.was_cancelled || is_outdated_) {
    return;
  }
  if (preview_) {
    preview_->publish(outcome, outcome.succeeded() ? std::optional(std::vector<std::string>())
                                                   : std::nullopt);
  }
  compiler_.access([&](Workbench& bench) {
    if (watcher_.follow(bench.dependencies()) && bench.has_changed()) {
      is_outdated_ = true;
    }
  });
  add_new_messages(outcome.messages, checked);
  is_busy_ = false;
  diagnostics_.set_findings(outcome.messages, root_ + built_main_);
  compiler_.access([](Workbench& bench) { bench.tidy(); });
}

void Builder::follow_cursor(const std::string& path, std::size_t offset) {
  const std::unique_lock lock = lock_preview();
  std::vector<cli::Origin> origins;
  compiler_.access([&](Workbench& bench) {
    if (const syntax::SourceFile* source = bench.parsed(bench.file_at(path))) {
      origins = origins_near(*source->tree(), offset);
    }
  });
  preview_.value().reveal(origins);
}

} // namespace quoin::lsp
