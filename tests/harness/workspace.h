#pragma once

#include <filesystem>
#include <functional>
#include <string>

namespace quoin::testing {

/// A scratch folder in which tests run programs as a user would. It is also their home folder.
class Workspace {
public:
  struct Run {
    int status = 0;
    std::string output;
    std::string errors;
  };

  /// A command that runs until this ends.
  class Process {
  public:
    explicit Process(int id) : id_(id) {}
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();
    int id() const { return id_; }

  private:
    int id_;
  };

  Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  const std::filesystem::path& folder() const { return folder_; }
  void write(const std::string& name, const std::string& bytes) const;
  /// Empty if it does not exist.
  std::string read(const std::string& name) const;
  bool has(const std::string& name) const { return std::filesystem::exists(folder_ / name); }

  /// Runs a line of the shell, in which `quoin` is the program under test and `$SOURCE` the
  /// project.
  Run run(const std::string& command) const;
  /// Its messages go to the file `log`.
  Process start(const std::string& command) const;
  /// The words of a PDF, with single spaces between.
  std::string pdf_words(const std::string& name) const;

private:
  int spawn(const std::string& script) const;

  std::filesystem::path folder_;
};

/// Whether `condition` becomes true within half a minute.
bool eventually(const std::function<bool()>& condition);

} // namespace quoin::testing
