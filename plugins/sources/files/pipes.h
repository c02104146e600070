#pragma once

#include <quoin/collections.h>

#include <map>

namespace quoin::plugins {

/// Reads named pipes. The first reading waits for a writer. What came then stands for the pipe in
/// later compilations, until another writer is there.
class NamedPipes {
public:
  Bytes read(const std::string& path);

private:
  std::map<std::string, Bytes> latest_;
};

} // namespace quoin::plugins
