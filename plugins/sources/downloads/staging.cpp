#include "staging.h"

#include <quoin/error.h>

#include <fstream>

namespace quoin::downloads {
namespace {

[[noreturn]] void fail_to_write(const std::filesystem::path& path, std::error_code cause) {
  throw Error(concat("cannot write ", path.native(), ": ", cause.message()));
}

void make_parent(const std::filesystem::path& path) {
  std::error_code failure;
  std::filesystem::create_directories(path.parent_path(), failure);
  if (failure) {
    fail_to_write(path, failure);
  }
}

} // namespace

Staging::Staging(const std::filesystem::path& target) : target_(std::filesystem::absolute(target)) {
  make_parent(target_);
  std::string name = target_.parent_path() / ".quoin-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) {
    fail_to_write(target_, {errno, std::generic_category()});
  }
  folder_ = name;
}

Staging::~Staging() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

void Staging::commit() const {
  std::error_code failure;
  std::filesystem::rename(path(), target_, failure);
  if (failure && failure != std::errc::directory_not_empty) {
    fail_to_write(target_, failure);
  }
}

void write_new_file(const std::filesystem::path& path, std::string_view bytes) {
  make_parent(path);
  std::ofstream file(path, std::ios::binary);
  file << bytes;
  file.close();
  if (!file) {
    fail_to_write(path, {errno, std::generic_category()});
  }
}

} // namespace quoin::downloads
