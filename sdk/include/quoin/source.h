#pragma once

#include <quoin/cast.h>

namespace quoin {

/// `@namespace/name:version`.
struct PackageName {
  std::string space;
  std::string name;
  std::string version;

  std::string text() const { return concat('@', space, '/', name, ':', version); }
  bool operator==(const PackageName&) const = default;
};

/// A file of the project or of a package. Documents make one with `path(..)`.
struct QUOIN_API FilePath {
  static constexpr Type type{Name("path"), "path"};

  std::optional<PackageName> package;
  /// From the project's or package's root: it starts with `/` and has no `.` or `..` parts.
  std::string path;

  std::string repr(const Library& library) const;
  Hash hash() const { return hash_all(package ? package->text() : "", path); }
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
