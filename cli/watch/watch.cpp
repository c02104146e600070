#include "cli/exporting.h"
#include "cli/interruption.h"
#include "cli/output/dependencies.h"
#include "cli/project.h"
#include "cli/report.h"
#include "cli/watch/preview.h"
#include "cli/watch/site.h"
#include "kernel/platform/file_watcher.h"
#include "kernel/tooling/workbench.h"

#include <quoin/operators.h>

#include <filesystem>

namespace quoin::cli {
namespace {

/// Empty while there is no such file.
std::filesystem::path real_path(const std::string& name) {
  std::error_code ignored;
  return std::filesystem::canonical(name, ignored);
}

class Watch {
public:
  Watch(const Options& options, Config config)
      : options_(options), job_(make_job(options, config)), output_(output_name(options, job_)),
        compiler_(std::move(config), Compiler::Use::Repeatedly) {
    if (options.input == "-" || output_ == "-") {
      throw Error("`watch` needs files, not standard input or output");
    }
    check_side_outputs(options, output_);
    compiler_.access([&](Workbench& bench) { bench.exporter(job_.format); });
    if (options.preview) {
      start_preview();
    } else if ((job_.format == "html" || job_.format == "bundle") && !options.no_serve) {
      start_site();
    }
  }

  /// Ends on an interrupt, and once the input's name leads to another file, and so another root.
  void run() {
    const std::filesystem::path input = real_path(options_.input);
    for (bool is_outdated = true; !InterruptGuard::was_interrupted();) {
      if (const std::filesystem::path now = real_path(options_.input);
          !now.empty() && now != input) {
        return;
      }
      is_outdated = is_outdated ? compile() : watcher_.wait();
    }
  }

private:
  void start_preview() {
    const std::string address =
        preview_.emplace(compiler_, job_.format, options_.port.value_or(0)).address();
    if (job_.format != "html") {
      job_.on_typeset = std::bind_front(&Preview::show, &*preview_);
    }
    std::fputs(concat("the preview is at ", address, '\n').c_str(), stderr);
    open_once(address);
  }

  /// Watching goes on without a server that nobody asked for.
  void start_site() {
    try {
      const std::string address = site_.emplace(compiler_, options_, output_).address();
      std::fputs(concat("serving at ", address, '\n').c_str(), stderr);
      open_once(address);
    } catch (const Error& error) {
      if (options_.port) {
        throw;
      }
      std::fputs(concat("note: the result is not served: ", error.what(), '\n').c_str(), stderr);
    }
  }

  /// Gives whether the result is already known to be outdated.
  bool compile() {
    const std::unique_lock lock = preview_ ? preview_->lock() : std::unique_lock<std::mutex>();
    const auto start = std::chrono::steady_clock::now();
    // The first result is awaited, or constant edits would leave nothing to look at.
    const Export result = export_and_report(compiler_, options_, job_, output_, [&] {
      if (has_result_ && watcher_.has_change()) {
        compiler_.cancel();
      }
    });
    const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
    has_result_ = true;
    if (preview_ && !result.outcome.was_cancelled) {
      preview_->publish(result.outcome, result.files);
    }
    if (site_ && result.files) {
      site_->publish(*result.files);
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
  std::optional<Site> site_;
  bool has_result_ = false;
  bool has_opened_ = false;
};

} // namespace

ExitStatus run_watch(const Options& options) {
  const InterruptGuard guard;
  while (!InterruptGuard::was_interrupted()) {
    Watch(options, load_config(options)).run();
  }
  return ExitStatus::Success;
}

} // namespace quoin::cli
