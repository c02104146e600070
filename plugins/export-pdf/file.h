#pragma once

#include "compressor.h"
#include "syntax.h"

#include <quoin/exporter.h>

#include <functional>

namespace quoin::plugins::pdf {

/// The objects of a PDF file, kept by libharu until all are written at once.
///
/// Every object is a dictionary, with or without a stream. Its entries are given as PDF syntax,
/// without the brackets around them and without `/Length`.
class File {
public:
  /// Appends the entries of the object at an index of a series.
  using SeriesWriter = std::function<void(std::size_t index, std::string& entries)>;

  File(Engine& engine, DeflatedStreams& known);
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File();

  /// `inspector` then sees all entries and all text before they go into the file.
  void inspect_with(std::function<void(std::string_view)> inspector) {
    inspector_ = std::move(inspector);
  }
  /// Shows the inspector, if there is one, syntax that will be added later.
  void inspect(std::string_view syntax) const {
    if (inspector_) {
      inspector_(syntax);
    }
  }

  /// An object that is empty until it is defined.
  Object reserve();
  void define(Object object, std::string entries);
  /// With a stream that is written as it is.
  void define(Object object, std::string entries, std::string encoded);
  void define(Object object, std::string entries, SharedBytes encoded);
  void define_deflated(Object object, std::string entries, std::string data);
  Object add(std::string entries);
  Object add_encoded(std::string entries, std::string encoded);
  Object add_deflated(std::string entries, std::string data);
  /// For operators and other text, which only a file that is meant to be read leaves as they are.
  Object add_text(std::string entries, std::string text);
  /// Like `add`, but equal entries give the same object.
  Object add_shared(std::string entries);
  /// Adds `count` objects with consecutive numbers, whose entries never take memory all at once.
  /// Gives the first. `writer` runs during `save`.
  Object add_series(std::size_t count, SeriesWriter writer);

  /// A fingerprint of the objects so far, those of series aside.
  Hash fingerprint();
  /// `version` is as in "1.7", and `trailer` holds the trailer's entries but `/Size`.
  void save(std::string_view version, std::string_view trailer, Output& output);
  /// Lets other threads start on the streams so far, before this one turns to other work.
  void start_deflating() { compressor_.dispatch(); }

private:
  class Objects;

  void deflate_waiting();

  Compressor compressor_;
  bool is_pretty_;
  std::unique_ptr<Objects> objects_;
  std::function<void(std::string_view)> inspector_;
  HashMap<Object> shared_;
  std::vector<Object> waiting_objects_;
  Hash fingerprint_ = 0;
};

inline Object after(Object first, std::size_t steps) {
  return static_cast<Object>(static_cast<std::uint32_t>(first) + steps);
}

} // namespace quoin::plugins::pdf
