#include "cli/output/file_output.h"

#include "kernel/tooling/installation.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <set>

namespace quoin::cli {
namespace {

namespace fs = std::filesystem;

bool numbers_pages(const std::string& name) {
  return name.find("{p}") != std::string::npos || name.find("{0p}") != std::string::npos ||
         name.find("{n}") != std::string::npos;
}

void replace_all(std::string& text, std::string_view mark, const std::string& replacement) {
  for (std::size_t found = text.find(mark); found != std::string::npos;
       found = text.find(mark, found)) {
    text.replace(found, mark.size(), replacement);
  }
}

/// A symbolic link stays, and the file behind it is replaced, or made.
fs::path final_path(const std::string& name) {
  constexpr int most_links = 40;
  std::error_code ignored;
  fs::path path = name;
  for (int count = 0; count < most_links && fs::is_symlink(path, ignored); ++count) {
    path = path.parent_path() / fs::read_symlink(path, ignored);
  }
  return path;
}

using FileIdentity = std::pair<dev_t, ino_t>;

/// Nothing if there is no such file.
std::optional<FileIdentity> identity_of(const std::string& name) {
  struct stat status{};
  const int result = name == "-" ? fstat(STDOUT_FILENO, &status) : stat(name.c_str(), &status);
  return result == 0 ? std::optional(FileIdentity(status.st_dev, status.st_ino)) : std::nullopt;
}

void spare_inputs(std::span<const std::string> names, std::span<const std::string> inputs) {
  std::set<FileIdentity> read;
  for (const std::string& name : names) {
    const std::optional<FileIdentity> earlier = identity_of(name);
    for (const std::string& input : earlier&& read.empty() ? inputs : inputs.first(0)) {
      read.insert(identity_of(input).value_or(FileIdentity()));
    }
    if (earlier && read.contains(*earlier)) {
      throw Error(concat("the output ", name, " would replace a file that the document reads"))
          .hint("give the output another name");
    }
  }
}

/// Gives the cause of a failure, or zero. Space is taken first, so that a full disk spares the
/// earlier content.
int overwrite(const fs::path& target, std::string_view bytes) {
  const int file = open(target.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
  if (file < 0) {
    return errno;
  }
  const auto size = static_cast<off_t>(bytes.size());
  int cause = fallocate(file, FALLOC_FL_KEEP_SIZE, 0, size) != 0 && errno == ENOSPC ? ENOSPC : 0;
  while (cause == 0 && !bytes.empty()) {
    const ssize_t written = ::write(file, bytes.data(), bytes.size());
    cause = written < 0 ? errno : 0;
    bytes.remove_prefix(std::max<ssize_t>(written, 0));
  }
  if (cause == 0 && ftruncate(file, size) != 0) {
    cause = errno;
  }
  return close(file) != 0 && cause == 0 ? errno : cause;
}

} // namespace

FileOutput::~FileOutput() {
  if (current_ != nullptr) {
    std::fclose(current_);
  }
}

bool FileOutput::is_stream() const {
  std::error_code ignored;
  return name_ == "-" || fs::is_other(name_, ignored);
}

void FileOutput::fail(const std::string& name, int cause) {
  failure_.assign(cause, std::generic_category());
  throw Error(concat("cannot write ", name, ": ", failure_.message()));
}

void FileOutput::close_current() {
  if (current_ != nullptr && std::fclose(std::exchange(current_, nullptr)) != 0) {
    fail(name_, errno);
  }
}

void FileOutput::open_scratch(const fs::path& folder) {
  current_ = scratch_.add(folder);
  const int cause = errno;
  // A file may be open to writing in a folder that is not.
  if (std::error_code ignored; current_ == nullptr && (cause == EACCES || cause == EROFS) &&
                               access(name_.c_str(), W_OK) == 0) {
    current_ = scratch_.add(fs::temp_directory_path(ignored));
  }
  if (current_ == nullptr) {
    fail(name_, cause);
  }
}

void FileOutput::begin_file(std::optional<std::size_t> page) {
  close_current();
  if (!pending_.empty() && !numbers_pages(name_)) {
    throw Error(concat("this format has a file for each page, and ",
                       name_ == "-" ? "standard output" : name_, " can only take one"))
        .hint("put {p} into the output's name, or choose one page with --pages");
  }
  if (!is_stream()) {
    const bool is_pattern = page && numbers_pages(name_);
    open_scratch(
        final_path(is_pattern ? name_.substr(0, name_.find('{')) + "x" : name_).parent_path());
  }
  pending_.push_back({page});
}

void FileOutput::begin_named_file(std::string_view path) {
  close_current();
  if (is_stream()) {
    throw Error(concat("this format is a folder of files, which ",
                       name_ == "-" ? "standard output" : name_, " cannot take"));
  }
  if (std::error_code cause; !fs::create_directories(name_, cause) && cause) {
    fail(name_, cause.value());
  }
  open_scratch(name_);
  pending_.push_back({std::nullopt, std::string(path)});
}

void FileOutput::write(std::string_view bytes) {
  if (current_ == nullptr) {
    buffer_ += bytes;
  } else if (std::fwrite(bytes.data(), 1, bytes.size(), current_) != bytes.size()) {
    fail(name_, errno);
  }
}

std::string FileOutput::name_of(const Pending& file, std::size_t page_count) const {
  std::string name = file.path.empty() ? name_ : (fs::path(name_) / file.path).native();
  if (file.page) {
    const std::string total = concat(page_count);
    const std::string number = concat(*file.page);
    const std::string padded =
        std::string(total.size() - std::min(total.size(), number.size()), '0') + number;
    for (const auto& [mark, text] : {std::pair("{p}", number), std::pair("{0p}", padded),
                                     std::pair("{n}", padded), std::pair("{t}", total)}) {
      replace_all(name, mark, text);
    }
  }
  return name;
}

void FileOutput::commit_stream() {
  current_ = name_ == "-" ? fdopen(dup(STDOUT_FILENO), "wb") : std::fopen(name_.c_str(), "wbe");
  if (current_ == nullptr) {
    fail(name_, errno);
  }
  write(std::exchange(buffer_, {}));
  close_current();
}

void FileOutput::move_into_place(const std::string& scratch, const std::string& name) {
  const fs::path target = final_path(name);
  std::error_code ignored;
  if (const fs::file_status earlier = fs::status(target, ignored);
      fs::is_regular_file(earlier) &&
      earlier.permissions() != fs::status(scratch, ignored).permissions()) {
    fs::permissions(scratch, earlier.permissions(), ignored);
  }
  int cause = std::rename(scratch.c_str(), target.c_str()) == 0 ? 0 : errno;
  if (cause == EBUSY || cause == EXDEV || cause == EPERM || cause == EACCES || cause == EROFS) {
    cause = overwrite(target, read_file(scratch));
  }
  if (cause != 0) {
    fail(name, cause);
  }
}

std::vector<std::string> FileOutput::commit(std::size_t page_count,
                                            std::span<const std::string> inputs) {
  close_current();
  if (is_stream()) {
    commit_stream();
    return {};
  }
  std::vector<std::string> names;
  names.reserve(pending_.size());
  for (const Pending& file : pending_) {
    names.push_back(name_of(file, page_count));
  }
  spare_inputs(names, inputs);
  if (std::error_code ignored; names.empty()) {
    // Only a bundle can be without files.
    fs::create_directories(name_, ignored);
  }
  const std::unique_lock protection = Scratch::protect();
  // The first file holds the lock for all, so it goes last.
  for (std::size_t index = names.size(); index-- > 0;) {
    if (std::error_code reported_below; !pending_[index].path.empty()) {
      fs::create_directories(fs::path(names[index]).parent_path(), reported_below);
    }
    move_into_place(scratch_.name_of(index), names[index]);
  }
  return names;
}

void write_whole_file(const std::string& name, std::string_view bytes,
                      std::span<const std::string> inputs) {
  FileOutput output(name);
  output.begin_file(std::nullopt);
  output.write(bytes);
  output.commit(0, inputs);
}

bool is_same_output(const std::string& first, const std::string& second) {
  const std::optional<FileIdentity> identity = identity_of(first);
  if (identity && identity == identity_of("/dev/null")) {
    return first == "-" && second == "-";
  }
  std::error_code ignored;
  return identity ? identity == identity_of(second)
                  : fs::absolute(first, ignored).lexically_normal() ==
                        fs::absolute(second, ignored).lexically_normal();
}

} // namespace quoin::cli
