#include "cli/file_output.h"

#include "cli/report.h"

#include <unistd.h>

#include <filesystem>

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

/// A symbolic link stays, and the file behind it is replaced.
fs::path final_path(const std::string& name) {
  std::error_code failure;
  const fs::path real = fs::canonical(name, failure);
  return failure ? fs::path(name) : real;
}

} // namespace

FileOutput::~FileOutput() {
  if (current_ != nullptr) {
    std::fclose(current_);
  }
  for (const Pending& file : pending_) {
    unlink(file.temporary_name.c_str());
  }
}

bool FileOutput::is_stream() const {
  std::error_code ignored;
  return name_ == "-" || fs::is_other(name_, ignored);
}

void FileOutput::fail(const std::string& name) const {
  throw Error(concat("cannot write ", name, ": ", std::generic_category().message(errno)));
}

void FileOutput::close_current() {
  if (current_ != nullptr && std::fclose(std::exchange(current_, nullptr)) != 0) {
    fail(name_);
  }
}

void FileOutput::begin_file(std::optional<std::size_t> page) {
  close_current();
  if (!pending_.empty() && !numbers_pages(name_)) {
    throw Error(concat("this format has a file for each page, and ",
                       name_ == "-" ? "standard output" : name_, " can only take one"))
        .hint("put {p} into the output's name, or choose one page with --pages");
  }
  if (is_stream()) {
    pending_.push_back({page});
    return;
  }
  const fs::path folder =
      final_path(page ? name_.substr(0, name_.find('{')) + "x" : name_).parent_path();
  const std::string temporary = folder / concat(".quoin-", gettid(), '-', pending_.size(), ".tmp");
  unlink(temporary.c_str());
  current_ = std::fopen(temporary.c_str(), "wbxe");
  if (current_ == nullptr) {
    fail(name_);
  }
  pending_.push_back({page, temporary});
}

void FileOutput::write(std::string_view bytes) {
  if (current_ == nullptr) {
    buffer_ += bytes;
  } else if (std::fwrite(bytes.data(), 1, bytes.size(), current_) != bytes.size()) {
    fail(name_);
  }
}

std::string FileOutput::name_of(const Pending& file, std::size_t page_count) const {
  std::string name = name_;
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

std::vector<std::string> FileOutput::commit(std::size_t page_count) {
  close_current();
  if (is_stream()) {
    current_ = name_ == "-" ? fdopen(dup(STDOUT_FILENO), "wb") : std::fopen(name_.c_str(), "wbe");
    if (current_ == nullptr) {
      fail(name_);
    }
    write(std::exchange(buffer_, {}));
    close_current();
    return {};
  }
  std::vector<std::string> names;
  for (const Pending& file : pending_) {
    const fs::path target = final_path(names.emplace_back(name_of(file, page_count)));
    std::error_code ignored;
    if (const fs::file_status earlier = fs::status(target, ignored);
        fs::is_regular_file(earlier) &&
        earlier.permissions() != fs::status(file.temporary_name, ignored).permissions()) {
      fs::permissions(file.temporary_name, earlier.permissions(), ignored);
    }
    if (std::rename(file.temporary_name.c_str(), target.c_str()) != 0) {
      fail(names.back());
    }
  }
  pending_.clear();
  return names;
}

void write_whole_file(const std::string& name, std::string_view bytes) {
  FileOutput output(name);
  output.begin_file(std::nullopt);
  output.write(bytes);
  output.commit(0);
}

} // namespace quoin::cli
