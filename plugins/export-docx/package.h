#pragma once

#include "markup.h"

#include <map>

namespace quoin::docx {

/// What one file of the package refers to.
class Relations {
public:
  /// Gives the id. `kind` is the last part of the relation's type.
  std::string add(std::string_view kind, const std::string& target, bool is_external = false);
  bool empty() const { return ids_.empty(); }
  std::string xml() const;

private:
  std::map<std::string, std::string> ids_;
  std::string entries_;
};

/// The files of a `.docx`, by the Open Packaging Conventions.
class Package {
public:
  /// Adds `word/NAME.xml`. `kind` is in its content type, as in `footer`.
  void add_part(const std::string& name, std::string_view kind, std::string xml,
                const Relations& relations = {});
  /// For a picture or font, whose name is only its extension. Gives its path from `word/`, which
  /// starts with `stem`. Equal files are stored once.
  std::string add_file(std::string_view stem, flowing::File file);
  /// All files, with the document's properties and the lists of what the package holds.
  std::vector<flowing::File> finish(const flowing::Tree& tree) &&;

private:
  std::vector<flowing::File> files_;
  std::string types_;
  std::map<Hash, std::string> paths_;
};

/// `word/styles.xml` of a `.docx`. Throws if the data is none.
std::string styles_in(const Bytes& docx);

} // namespace quoin::docx
