#include "tests/harness/workspace.h"

#include "cli/test_kit/drawing.h"

#include <spawn.h>
#include <sys/wait.h>

#include <csignal>
#include <fstream>
#include <thread>

namespace quoin::testing {

Workspace::Process::~Process() {
  kill(id_, SIGKILL);
  waitpid(id_, nullptr, 0);
}

Workspace::Workspace() {
  std::string name = std::filesystem::temp_directory_path() / "quoin-test-XXXXXX";
  folder_ = std::filesystem::canonical(mkdtemp(name.data()));
  // No test may depend on whether the set-up could fetch the default fonts.
  write(".config/quoin/quoin.yaml", "fonts: {warn-of-substitutes: false}");
}

Workspace::~Workspace() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

void Workspace::write(const std::string& name, const std::string& bytes) const {
  std::filesystem::create_directories((folder_ / name).parent_path());
  std::ofstream(folder_ / name, std::ios::binary) << bytes;
}

std::string Workspace::read(const std::string& name) const {
  std::ifstream file(folder_ / name, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

int Workspace::spawn(const std::string& script) const {
  // All tests share one cache, so that the fonts are indexed once.
  const char* path = std::getenv("PATH");
  // A test that wants downloads, from a server of its own, must ask for them.
  std::array<std::string, 9> variables{
      "QUOIN_OFFLINE=1",
      // A sanitizer's report must not pass for a faulty document.
      "ASAN_OPTIONS=detect_leaks=0:exitcode=66", "UBSAN_OPTIONS=exitcode=66",
      "TSAN_OPTIONS=suppressions=" QUOIN_SOURCE_DIR "/scripts/sanitize-thread.suppressions",
      concat("PATH=" QUOIN_BINARY_DIR "/bin:", path != nullptr ? path : "/usr/bin"),
      concat("HOME=", folder_.native()), "SOURCE=" QUOIN_SOURCE_DIR,
      "XDG_CACHE_HOME=" QUOIN_BINARY_DIR "/test-cache", "LANG=C.UTF-8"};
  std::array<std::string, 3> words{"bash", "-c", "cd ~; " + script};
  const std::array<char*, 4> arguments{words[0].data(), words[1].data(), words[2].data()};
  std::array<char*, variables.size() + 1> environment{};
  std::ranges::transform(variables, environment.begin(),
                         [](std::string& variable) { return variable.data(); });
  pid_t child = 0;
  if (posix_spawnp(&child, "bash", nullptr, nullptr, arguments.data(), environment.data()) != 0) {
    throw std::runtime_error("cannot start bash");
  }
  return child;
}

Workspace::Run Workspace::run(const std::string& command) const {
  int status = 0;
  waitpid(spawn(concat("{\n", command, "\n} </dev/null >.output 2>.errors")), &status, 0);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read(".output"), read(".errors")};
}

Workspace::Process Workspace::start(const std::string& command) const {
  return Process(spawn(concat("exec ", command, " </dev/null >log 2>&1")));
}

std::string Workspace::pdf_words(const std::string& name) const {
  return normalize_spaces(run(concat("pdftotext '", name, "' -")).output);
}

bool eventually(const std::function<bool()>& condition) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(30);
  while (!condition()) {
    if (std::chrono::steady_clock::now() > deadline) {
      return false;
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }
  return true;
}

} // namespace quoin::testing
