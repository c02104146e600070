#pragma once

#include <quoin/collections.h>

namespace quoin {

/// `@namespace/name:version`.
struct PackageName {
  std::string space;
  std::string name;
  std::string version;

  std::string text() const { return concat('@', space, '/', name, ':', version); }
  bool operator==(const PackageName&) const = default;
};

/// A file of the project or of a package.
struct FilePath {
  std::optional<PackageName> package;
  /// From the project's or package's root: it starts with `/` and has no `.` or `..` parts.
  std::string path;

  bool operator==(const FilePath&) const = default;
};

/// Where files come from. Sources are asked in the configured order.
class QUOIN_API Source {
public:
  virtual ~Source() = default;
  /// Nothing if this source does not have the file. Throws if it has it but cannot read it.
  virtual std::optional<Bytes> read(const FilePath& file) = 0;
  /// Where the file is or would be on disk, if it is this source's business; for messages and for
  /// watching.
  virtual std::optional<std::string> path_on_disk(const FilePath& file) = 0;
};

} // namespace quoin
