#pragma once

#include <quoin/engine.h>

#include <memory>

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

/// Deflates streams, and remembers those of the last export, of which an edit changes few.
class Compressor {
public:
  /// Works on the engine's threads. The results do not depend on how many there are.
  std::vector<SharedBytes> deflate(Engine& engine, std::span<const std::string> streams);
  /// Forgets what the export before the one that just ended had, and this one had not.
  void finish_export() { earlier_ = std::exchange(current_, {}); }

private:
  HashMap<SharedBytes> earlier_;
  HashMap<SharedBytes> current_;
};

} // namespace quoin::plugins::pdf
