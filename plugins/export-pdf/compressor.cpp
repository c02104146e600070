#include "compressor.h"

#include <libdeflate.h>

namespace quoin::plugins::pdf {
namespace {

/// Higher levels take twice the time for a few percent.
constexpr int deflate_level = 3;
/// Setting up a compressor costs as much as a short stream, so a task takes several.
constexpr std::size_t bytes_per_task = std::size_t{1} << 16;

} // namespace

Deflater::Deflater(int level)
    : state_(libdeflate_alloc_compressor(level), libdeflate_free_compressor) {
  if (!state_) {
    throw std::bad_alloc();
  }
}

SharedBytes Deflater::run(std::string_view data) {
  // Most of the room stays untouched, and so takes no memory.
  const std::size_t room = libdeflate_zlib_compress_bound(state_.get(), data.size());
  const auto buffer = std::make_unique_for_overwrite<char[]>(room);
  const std::size_t size =
      libdeflate_zlib_compress(state_.get(), data.data(), data.size(), buffer.get(), room);
  return std::make_shared<const std::string>(buffer.get(), size);
}

std::vector<SharedBytes> Compressor::deflate(Engine& engine, std::span<const std::string> streams) {
  std::vector<SharedBytes> results(streams.size());
  std::vector<Hash> keys(streams.size());
  std::vector<std::vector<std::size_t>> tasks;
  std::size_t task_bytes = bytes_per_task;
  for (std::size_t index = 0; index < streams.size(); ++index) {
    keys[index] = hash_bytes(streams[index]);
    if (const SharedBytes* known = earlier_.find(keys[index])) {
      results[index] = *known;
      continue;
    }
    if (task_bytes >= bytes_per_task) {
      tasks.emplace_back();
      task_bytes = 0;
    }
    tasks.back().push_back(index);
    task_bytes += streams[index].size();
  }
  engine.in_parallel(tasks.size(), [&](std::size_t task) {
    Deflater deflater(deflate_level);
    for (const std::size_t index : tasks[task]) {
      results[index] = deflater.run(streams[index]);
    }
  });
  for (std::size_t index = 0; index < streams.size(); ++index) {
    current_[keys[index]] = results[index];
  }
  return results;
}

} // namespace quoin::plugins::pdf
