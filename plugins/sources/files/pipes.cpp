#include "pipes.h"

#include <quoin/limits.h>

#include <fcntl.h>
#include <unistd.h>

namespace quoin::plugins {

Bytes NamedPipes::read(const std::string& path) {
  const auto refusal = [&](const std::string& cause) {
    return Error(concat("cannot read the pipe ", path, ": ", cause));
  };
  const bool is_known = latest_.contains(path);
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC | (is_known ? O_NONBLOCK : 0));
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> pipe(fdopen(descriptor, "rb"));
  // From here on it waits for data, but ends at once if there is no writer.
  if (!pipe || fcntl(descriptor, F_SETFL, 0) != 0) {
    throw refusal(std::generic_category().message(errno));
  }
  std::string bytes;
  std::array<char, 1 << 16> buffer{};
  while (std::feof(pipe.get()) == 0) {
    bytes.append(buffer.data(), std::fread(buffer.data(), 1, buffer.size(), pipe.get()));
    if (std::ferror(pipe.get()) != 0) {
      throw refusal(std::generic_category().message(errno));
    }
    if (bytes.size() > limits::file_bytes) {
      throw refusal(concat("it gives more than the limit of ", limits::file_bytes, " bytes"));
    }
  }
  if (!is_known || !bytes.empty()) {
    latest_[path] = Bytes(std::move(bytes));
  }
  return latest_[path];
}

} // namespace quoin::plugins
