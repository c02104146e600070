#include "kernel/host/compiler.h"

#include "kernel/host/session.h"
#include "kernel/host/threads.h"

namespace quoin {
namespace {

std::vector<std::size_t> chosen_pages(const Job& job, std::size_t count) {
  std::vector<std::size_t> indices;
  for (std::size_t number = 1; number <= count; ++number) {
    const auto has_page = [number](PageRange range) {
      return range.first <= number && number <= range.last;
    };
    if (job.pages.empty() || std::ranges::any_of(job.pages, has_page)) {
      indices.push_back(number - 1);
    }
  }
  if (indices.empty() && !job.pages.empty()) {
    throw Error(concat("none of the chosen pages exists: the document has ", count));
  }
  return indices;
}

} // namespace

std::size_t export_document(Session& session, const Job& job, Output& output) {
  Exporter& exporter = session.plugins().exporter(job.format);
  if (exporter.target() != targets::paged && !job.pages.empty()) {
    throw Error(concat("pages cannot be chosen, since the format `", job.format, "` has none"));
  }
  const Document document = session.typeset(job.main_file, &exporter);
  const std::vector<std::size_t> pages = chosen_pages(job, document.pages.size());
  const Timings::Phase phase(session.timings(), "exporting");
  guard_plugin(&typeid(exporter), [&] { exporter.write(session, document, pages, output); });
  if (job.on_exported) {
    job.on_exported(document);
  }
  return document.pages.size();
}

struct Compiler::Parts {
  Config config;
  Budget budget{config};
  DeepThread thread;
  std::unique_ptr<Session> session;
  std::function<void()> waiting_task = [] {};
};

Compiler::Compiler(Config config, Use use) : parts_(new Parts{std::move(config)}) {
  const auto start = [&] {
    parts_->session = std::make_unique<Session>(parts_->config, parts_->budget);
    parts_->session->memo().keep_variants(use == Use::Repeatedly);
  };
  parts_->thread.run(start, [] {});
}

Compiler::~Compiler() {
  parts_->thread.run([&] { parts_->session.reset(); }, [] {});
}

Outcome Compiler::compile(const Job& job, Output& output) {
  std::size_t page_count = 0;
  Outcome outcome =
      run([&](Session& session) { page_count = export_document(session, job, output); });
  outcome.page_count = page_count;
  return outcome;
}

Outcome Compiler::run(Callback<void(Session&)> action) {
  Outcome outcome;
  const auto compile = [&] {
    Session& session = *parts_->session;
    for (const Diagnostic& diagnostic : session.compile([&] { action(session); })) {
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

void Compiler::access(Callback<void(Session&)> action) {
  parts_->thread.run([&] { action(*parts_->session); }, [] {});
}

Timings& Compiler::timings() { return parts_->session->timings(); }

void Compiler::cancel() { parts_->budget.cancel(); }

void Compiler::while_waiting(std::function<void()> task) { parts_->waiting_task = std::move(task); }

} // namespace quoin
