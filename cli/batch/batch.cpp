// One document for each row of data. All names are settled first, for every shard alike, so that no
// row can take another's file. Then each thread keeps one compiler warm and takes the next row.

#include "cli/batch/names.h"
#include "cli/batch/rows.h"
#include "cli/interruption.h"
#include "cli/output/file_output.h"
#include "cli/progress.h"
#include "cli/project.h"
#include "cli/report.h"
#include "kernel/tooling/installation.h"
#include "kernel/tooling/workbench.h"

#include <quoin/operators.h>
#include <quoin/support/spelling.h>

#include <filesystem>
#include <future>
#include <set>

namespace quoin::cli {
namespace {

namespace fs = std::filesystem;

struct Shard {
  std::size_t index = 1;
  std::size_t count = 1;
};

Shard parse_shard(const std::string& text) {
  Shard shard;
  char slash = 0;
  std::istringstream stream(text);
  if (!text.empty() && (!(stream >> shard.index >> slash >> shard.count) || !stream.eof() ||
                        slash != '/' || shard.index == 0 || shard.index > shard.count)) {
    throw Error(concat("--shard expects I/N with I from 1 to N, found `", text, '`'));
  }
  return shard;
}

/// Whether code has the name as a field or as a string.
bool mentions_key(std::string_view code, std::string_view name) {
  const std::string field = concat('.', name);
  for (std::size_t at = code.find(field); at != std::string_view::npos;
       at = code.find(field, at + 1)) {
    const std::size_t end = at + field.size();
    if (end == code.size() || std::isalnum(static_cast<unsigned char>(code[end])) == 0) {
      return true;
    }
  }
  return code.find(concat('"', name, '"')) != std::string_view::npos;
}

Rows read_rows(const Options& options, const NamePattern& pattern) {
  std::error_code ignored;
  const std::string code =
      fs::is_regular_file(options.input, ignored) ? read_file(options.input) : "";
  const std::vector<std::string> columns = pattern.columns();
  return Rows::read(options, [&](std::string_view name) {
    return std::ranges::count(columns, name) > 0 ||
           (!name.empty() && name.find_first_of("0123456789") != 0 && mentions_key(code, name));
  });
}

bool is_full_disk(std::error_code failure) {
  return failure == std::errc::no_space_on_device || failure.value() == EDQUOT;
}

fs::path folder_of(const std::string& name) {
  return fs::path(name.substr(0, name.find('{'))).parent_path();
}

class Batch {
public:
  Batch(const Options& options, Config config)
      : options_(options), config_(std::move(config)), job_(make_job(options, config_)),
        pattern_(options.output), data_(read_rows(options, pattern_)), reporter_(options) {
    const auto jobs = static_cast<std::size_t>(config_.number("jobs").value_or(0));
    thread_count_ = jobs > 0 ? jobs : std::max(std::thread::hardware_concurrency(), 1U);
    config_.set("jobs", {std::int64_t{1}}, "batch");
    // A pipe has its data only once.
    config_.set("files.pipes", {false}, "batch");
    for (const std::string& note : data_.notes) {
      std::fputs(concat("note: ", data_.name, ": ", note, '\n').c_str(), stderr);
    }
    for (const std::string& column :
         data_.is_json ? std::vector<std::string>() : pattern_.columns()) {
      if (std::ranges::find(data_.columns, column) == data_.columns.end()) {
        throw suggest(Error(concat("the header of ", data_.name, " (line ", data_.header_line,
                                   ") has no column ", repr_text(column))),
                      column, data_.columns);
      }
    }
  }

  ExitStatus run() {
    const auto start = std::chrono::steady_clock::now();
    plan(parse_shard(options_.shard));
    sweep_folders();
    const InterruptGuard guard;
    std::vector<std::future<void>> workers;
    while (workers.size() < std::min(thread_count_, tasks_.size())) {
      workers.push_back(std::async(std::launch::async, [this] { work(); }));
    }
    for (std::future<void>& worker : workers) {
      while (worker.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready) {
        const std::lock_guard lock(terminal_);
        progress_.show(
            concat(std::min(next_task_.load(), tasks_.size()), " of ", tasks_.size(), " rows"));
      }
      worker.get();
    }
    progress_.clear();
    if (is_disk_full_) {
      reporter_.print(Error(concat("the disk is full, so the batch stops with ",
                                   tasks_.size() - finished_, " rows to go"))
                          .hint("make room, and run it again with --skip-existing"));
    }
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    std::fputs(concat(written_.load(), " written, ", skipped_, " skipped, ", failed_.load(),
                      " failed in ", round_to(time.count(), 2), " s\n")
                   .c_str(),
               stderr);
    return failed_ == 0 && !is_disk_full_ ? ExitStatus::Success : ExitStatus::FaultyDocument;
  }

private:
  struct Task {
    std::size_t row = 0;
    std::string name;
  };

  EncodedInputs inputs_for(const Rows::Row& row) const {
    if (!row.fault.empty()) {
      throw Error(row.fault);
    }
    if (data_.is_json) {
      return {.bytes = row.fields.front()};
    }
    std::string members;
    for (std::size_t column = 0; column < data_.columns.size(); ++column) {
      members += concat(column > 0 ? "," : "", json_text(data_.columns[column]), ':',
                        json_text(row.fields[column]));
    }
    return {.bytes = concat('{', members, '}')};
  }

  void plan(Shard shard) {
    // The rows are the operator's own, so names need no sandbox.
    Config open = config_;
    open.set("sandbox", {false}, "batch");
    Compiler(open, Compiler::Use::Once).access([&](Workbench& bench) {
      bench.exporter(job_.format);
      HashMap<std::size_t> owners;
      std::vector<std::string> unhidden = pattern_.counters();
      for (std::size_t row = 0; row < data_.rows.size(); ++row) {
        const bool is_ours = row % shard.count == shard.index - 1;
        try {
          const Dict inputs = bench.decode_inputs(inputs_for(data_.rows[row]));
          warn_of_hidden_columns(inputs, unhidden);
          std::string name =
              claim_name(pattern_.fill(inputs, row + 1, data_.rows.size()), row, owners);
          if (std::error_code ignored;
              is_ours && options_.skip_existing && fs::exists(name, ignored)) {
            ++skipped_;
          } else if (is_ours) {
            tasks_.push_back({row, std::move(name)});
          }
        } catch (const Error& error) {
          if (is_ours) {
            report_failure(row, error, {});
          }
        }
      }
    });
  }

  /// Takes those that it warns of out of `counters`.
  void warn_of_hidden_columns(const Dict& inputs, std::vector<std::string>& counters) const {
    std::erase_if(counters, [&](const std::string& name) {
      const bool hides = inputs.find(name) != nullptr;
      if (hides) {
        std::fputs(concat("warning: {", name,
                          "} in --output is a number that Quoin counts, not the column ",
                          repr_text(name), " of ", data_.name,
                          "\n hint: rename the column to use it there\n")
                       .c_str(),
                   stderr);
      }
      return hides;
    });
  }

  /// Removes what a killed batch has left where this one writes.
  void sweep_folders() const {
    std::set<fs::path> folders{folder_of(options_.output)};
    for (const Task& task : tasks_) {
      folders.insert(folder_of(task.name));
    }
    for (const fs::path& folder : folders) {
      Scratch::sweep(folder.empty() ? "." : folder);
    }
  }

  std::string claim_name(std::string name, std::size_t row, HashMap<std::size_t>& owners) const {
    std::size_t& owner = owners[hash_bytes(name)];
    if (owner != 0) {
      throw Error(concat("its file ", name, " already belongs to row ", owner))
          .hint("put {n} into the output's name");
    }
    if (std::error_code ignored; fs::equivalent(name, options_.input, ignored) ||
                                 fs::equivalent(name, options_.data_file, ignored)) {
      throw Error(concat("its file ", name, " would overwrite the template or the data"));
    }
    owner = row + 1;
    return name;
  }

  void work() {
    Compiler& compiler =
        keep_until_exit(std::make_unique<Compiler>(config_, Compiler::Use::Repeatedly));
    compiler.while_waiting([&] {
      if (InterruptGuard::was_interrupted()) {
        compiler.cancel();
      }
    });
    for (std::size_t index = next_task_++;
         index < tasks_.size() && !InterruptGuard::was_interrupted() && !is_disk_full_;
         index = next_task_++) {
      const Task& task = tasks_[index];
      std::error_code failure;
      fs::create_directories(folder_of(task.name), failure);
      FileOutput output(task.name);
      Outcome outcome;
      try {
        write_row(compiler, task, output, outcome);
      } catch (const Error& error) {
        if (is_full_disk(failure) || is_full_disk(output.failure())) {
          is_disk_full_ = true;
          return;
        }
        report_failure(task.row, error, outcome);
      }
      ++finished_;
    }
  }

  void write_row(Compiler& compiler, const Task& task, FileOutput& output, Outcome& outcome) {
    Job job = job_;
    job.inputs = inputs_for(data_.rows[task.row]);
    outcome = compiler.compile(job, output);
    if (outcome.was_cancelled) {
      return;
    }
    if (!outcome.succeeded() || (options_.deny_warnings && !outcome.messages.empty())) {
      throw Error(output.failure() ? "its file cannot be written" : "its document is faulty");
    }
    output.commit(outcome.page_count, outcome.dependencies);
    ++written_;
    const std::lock_guard lock(terminal_);
    std::erase_if(outcome.messages, [&](const Message& warning) {
      return !warnings_.insert(reporter_.render(warning)).second;
    });
    print(outcome);
  }

  void report_failure(std::size_t row, Error error, const Outcome& outcome) {
    ++failed_;
    std::string& text = error.diagnostics().front().message;
    text = concat("row ", row + 1, " (", data_.name, ':', data_.rows[row].line, "): ", text);
    const std::lock_guard lock(terminal_);
    progress_.clear();
    reporter_.print(error);
    print(outcome);
  }

  void print(const Outcome& outcome) {
    if (!outcome.messages.empty()) {
      progress_.clear();
      reporter_.print(outcome);
    }
  }

  const Options& options_;
  Config config_;
  Job job_;
  NamePattern pattern_;
  Rows data_;
  std::size_t thread_count_ = 1;
  std::vector<Task> tasks_;
  std::atomic<std::size_t> next_task_ = 0;
  std::atomic<std::size_t> written_ = 0;
  std::atomic<std::size_t> failed_ = 0;
  std::atomic<std::size_t> finished_ = 0;
  std::atomic<bool> is_disk_full_ = false;
  std::size_t skipped_ = 0;

  std::mutex terminal_;
  Reporter reporter_;
  ProgressLine progress_;
  /// Those printed so far: most come again with every row.
  std::set<std::string> warnings_;
};

} // namespace

ExitStatus run_batch(const Options& options) {
  if (options.input == "-") {
    throw Error("`batch` needs its template in a file");
  }
  return Batch(options, load_config(options)).run();
}

} // namespace quoin::cli
