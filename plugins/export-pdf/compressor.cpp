#include "compressor.h"

#include <libdeflate.h>

namespace quoin::plugins::pdf {
namespace {

/// Higher levels take twice the time for a few percent.
constexpr int deflate_level = 3;
/// Handing work over costs as much as a short stream, so an errand takes several.
constexpr std::size_t bytes_per_parcel = std::size_t{1} << 12;
/// Beyond this, the thread that writes the streams deflates them too.
constexpr std::size_t largest_backlog = std::size_t{1} << 20;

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

SharedBytes DeflatedStreams::find(Hash key) const {
  const SharedBytes* known = current_.find(key);
  known = known != nullptr ? known : earlier_.find(key);
  return known != nullptr ? *known : nullptr;
}

void DeflatedStreams::keep(Hash key, SharedBytes deflated) {
  if (SharedBytes& kept = current_[key]; !kept) {
    current_bytes_ += deflated->size();
    kept = std::move(deflated);
  }
}

void DeflatedStreams::finish_export() {
  constexpr std::size_t bytes_per_generation = std::size_t{1} << 20;
  if (current_bytes_ > bytes_per_generation) {
    earlier_ = std::exchange(current_, {});
    current_bytes_ = 0;
  }
}

void Compressor::add(std::string data) {
  const Hash key = hash_bytes(data);
  Stream& stream = streams_.emplace_back(Stream{key, {}, known_.find(key)});
  if (!stream.deflated) {
    parcel_bytes_ += data.size();
    stream.data = std::move(data);
    parcel_.push_back(&stream);
  }
  if (parcel_bytes_ >= bytes_per_parcel) {
    dispatch();
  }
}

Deflater Compressor::take_deflater() {
  const std::lock_guard lock(mutex_);
  if (spare_deflaters_.empty()) {
    return Deflater(deflate_level);
  }
  Deflater deflater = std::move(spare_deflaters_.back());
  spare_deflaters_.pop_back();
  return deflater;
}

void Compressor::dispatch() {
  if (parcel_.empty()) {
    return;
  }
  const bool is_behind = backlog_.fetch_add(parcel_bytes_) > largest_backlog;
  auto work = [this, parcel = std::exchange(parcel_, {}), bytes = std::exchange(parcel_bytes_, 0)] {
    Deflater deflater = take_deflater();
    for (Stream* stream : parcel) {
      stream->deflated = deflater.run(std::exchange(stream->data, {}));
    }
    const std::lock_guard lock(mutex_);
    spare_deflaters_.push_back(std::move(deflater));
    backlog_ -= bytes;
  };
  if (is_behind) {
    work();
  } else {
    errands_.emplace_back(engine_, std::move(work));
  }
}

std::vector<SharedBytes> Compressor::collect() {
  dispatch();
  // The other threads work from the front.
  for (; !errands_.empty(); errands_.pop_back()) {
    errands_.back().finish();
  }
  std::vector<SharedBytes> results;
  for (const Stream& stream : std::exchange(streams_, {})) {
    known_.keep(stream.key, results.emplace_back(stream.deflated));
  }
  return results;
}

} // namespace quoin::plugins::pdf
