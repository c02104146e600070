#pragma once

#include <quoin/support/errands.h>

#include <atomic>
#include <deque>
#include <memory>
#include <mutex>

struct libdeflate_compressor;

namespace quoin::plugins::pdf {

using SharedBytes = std::shared_ptr<const std::string>;

/// Deflates one stream after another, on any one thread.
class Deflater {
public:
  explicit Deflater(int level);
  SharedBytes run(std::string_view data);

private:
  std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> state_;
};

/// The deflated streams of the last exports, by the hashes of their data. An edit changes few of
/// them, and the rows of a batch have a few fonts' subsets among them.
class DeflatedStreams {
public:
  SharedBytes find(Hash key) const;
  void keep(Hash key, SharedBytes deflated);
  /// Forgets what has long gone unused.
  void finish_export();

private:
  HashMap<SharedBytes> earlier_;
  HashMap<SharedBytes> current_;
  std::size_t current_bytes_ = 0;
};

/// Deflates the streams of one export on other threads, while more are being written. The results
/// do not depend on how many threads there are.
class Compressor {
public:
  Compressor(Engine& engine, DeflatedStreams& known) : engine_(engine), known_(known) {}

  void add(std::string data);
  /// Starts on what was added so far, however little it is.
  void dispatch();
  /// The streams since the last call, in their order.
  std::vector<SharedBytes> collect();

private:
  struct Stream {
    Hash key;
    std::string data;
    SharedBytes deflated;
  };

  Deflater take_deflater();

  Engine& engine_;
  DeflatedStreams& known_;
  std::deque<Stream> streams_;
  /// What the next errand gets.
  std::vector<Stream*> parcel_;
  std::size_t parcel_bytes_ = 0;
  /// The bytes that errands have yet to deflate.
  std::atomic<std::size_t> backlog_ = 0;
  std::mutex mutex_;
  std::vector<Deflater> spare_deflaters_;
  std::deque<Errand> errands_;
};

} // namespace quoin::plugins::pdf
