#include "cli/output/scratch.h"

#include <quoin/error.h>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/random.h>
#include <sys/stat.h>
#include <unistd.h>

#include <set>

namespace quoin::cli {
namespace {

constexpr std::string_view scratch_prefix = ".quoin-";
constexpr std::string_view scratch_suffix = ".tmp";

/// A signal concerns the whole process, so this belongs to no object.
struct LivingScratch {
  std::mutex mutex;
  std::set<const Scratch*> all;
};

LivingScratch& living_scratch() {
  static auto* const living = new LivingScratch;
  return *living;
}

int create_file(const std::string& name) {
  return open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
}

/// Processes in different containers can have the same number.
std::uint64_t random_id() {
  std::uint64_t id = 0;
  return getrandom(&id, sizeof(id), 0) == sizeof(id) ? id : static_cast<std::uint64_t>(gettid());
}

} // namespace

std::string Scratch::name_of(std::size_t number) const {
  return concat(stem_, number, scratch_suffix);
}

int Scratch::create_first(const std::filesystem::path& folder) {
  while (true) {
    stem_ = folder / concat(scratch_prefix, random_id(), '-');
    const int file = create_file(name_of(0));
    struct stat status{};
    // A sweep may have taken the file before it was locked.
    if (file < 0 || flock(file, LOCK_EX) != 0 || fstat(file, &status) != 0 || status.st_nlink > 0) {
      lock_ = file < 0 ? -1 : fcntl(file, F_DUPFD_CLOEXEC, 0);
      return file;
    }
    close(file);
  }
}

std::FILE* Scratch::add(const std::filesystem::path& folder) {
  const std::unique_lock guard = protect();
  const int file = count_ == 0 ? create_first(folder) : create_file(name_of(count_));
  if (file < 0) {
    return nullptr;
  }
  ++count_;
  living_scratch().all.insert(this);
  return fdopen(file, "wb");
}

void Scratch::remove_files() const {
  for (std::size_t number = count_; number > 0; --number) {
    unlink(name_of(number - 1).c_str());
  }
}

void Scratch::clear() {
  if (count_ > 0) {
    const std::unique_lock guard = protect();
    remove_files();
    count_ = 0;
    close(std::exchange(lock_, -1));
    living_scratch().all.erase(this);
  }
}

std::unique_lock<std::mutex> Scratch::protect() { return std::unique_lock(living_scratch().mutex); }

void Scratch::abandon_all() {
  living_scratch().mutex.lock();
  for (const Scratch* scratch : living_scratch().all) {
    scratch->remove_files();
  }
}

void Scratch::sweep(const std::filesystem::path& folder) {
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
    const std::string name = entry.path().filename();
    if (!name.starts_with(scratch_prefix) || !name.ends_with(scratch_suffix)) {
      continue;
    }
    const std::string first =
        folder / concat(name.substr(0, name.rfind('-')), "-0", scratch_suffix);
    const int lock = open(first.c_str(), O_WRONLY | O_NONBLOCK | O_NOFOLLOW | O_CLOEXEC);
    if (lock < 0 ? errno == ENOENT : flock(lock, LOCK_EX | LOCK_NB) == 0) {
      unlink(entry.path().c_str());
    }
    close(lock);
  }
}

} // namespace quoin::cli
