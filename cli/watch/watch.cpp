#include "cli/exporting.h"
#include "cli/project.h"
#include "cli/report.h"
#include "cli/watch/file_watcher.h"
#include "cli/watch/preview.h"
#include "kernel/tooling/workbench.h"

#include <quoin/operators.h>

namespace quoin::cli {
namespace {

class Watch {
public:
  Watch(const Options& options, Config config)
      : options_(options), job_(make_job(options, config)), output_(output_name(options, job_)),
        compiler_(std::move(config), Compiler::Use::Repeatedly) {
    if (options.input == "-" || output_ == "-") {
      throw Error("`watch` needs files, not standard input or output");
    }
    compiler_.access([&](Workbench& bench) { bench.exporter(job_.format); });
    if (options.preview) {
      const std::string address = preview_.emplace(compiler_, job_.format, options.port).address();
      job_.on_exported = [this](const Document& document) { preview_->take(document); };
      std::fputs(concat("the preview is at ", address, '\n').c_str(), stderr);
      open_once(address);
    }
  }

  void run() {
    const InterruptGuard guard;
    for (bool is_outdated = true; !InterruptGuard::was_interrupted();) {
      is_outdated = is_outdated ? compile() : watcher_.wait();
    }
  }

private:
  /// Gives whether the result is already known to be outdated.
  bool compile() {
    const std::unique_lock lock = preview_ ? preview_->lock() : std::unique_lock<std::mutex>();
    const auto start = std::chrono::steady_clock::now();
    // The first result is awaited, or constant edits would leave nothing to look at.
    const Export result = export_and_report(compiler_, options_, job_, output_,
                                            [&] { return has_result_ && watcher_.has_change(); });
    const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
    has_result_ = true;
    if (preview_ && !result.outcome.was_cancelled) {
      preview_->publish(result.outcome, result.files);
    }
    if (result.files && !result.files->empty()) {
      open_once(result.files->front());
    }
    bool is_outdated = false;
    compiler_.access([&](Workbench& bench) {
      if (!result.outcome.was_cancelled) {
        is_outdated = watcher_.follow(bench.dependencies()) && bench.has_changed();
        print_status(bench, result.files.has_value(), time.count());
      }
      bench.tidy();
    });
    return is_outdated;
  }

  void print_status(Workbench& bench, bool succeeded, double milliseconds) const {
    std::string line =
        succeeded
            ? concat("wrote ", output_, " in ", round_to(milliseconds, 1), " ms")
            : concat("failed after ", round_to(milliseconds, 1), " ms; the output is as it was");
    const Workbench::Statistics statistics = bench.take_statistics();
    if (options_.verbose) {
      line += concat(" (", statistics.passes, " passes; cache: ", statistics.cache_entries,
                     " entries, ", statistics.cache_hits, " hits, ", statistics.cache_misses,
                     " misses)");
    }
    std::fputs((line + '\n').c_str(), stderr);
  }

  void open_once(const std::string& subject) {
    if (options_.viewer && !std::exchange(has_opened_, true)) {
      open_viewer(*options_.viewer, subject);
    }
  }

  const Options& options_;
  Job job_;
  std::string output_;
  Compiler compiler_;
  FileWatcher watcher_;
  std::optional<Preview> preview_;
  bool has_result_ = false;
  bool has_opened_ = false;
};

} // namespace

ExitStatus run_watch(const Options& options) {
  Watch(options, load_config(options)).run();
  return ExitStatus::Success;
}

} // namespace quoin::cli
