// In a `DataSource`, a path value is a null character, its package if it has one, another null
// character, and its path. No path that a document writes has a null character.

#include <quoin/operators.h>
#include <quoin/support/packages.h>
#include <quoin/support/paths.h>

namespace quoin {

std::string FilePath::repr(const Library& /*library*/) const {
  return concat("path(", repr_text(path), ')');
}

std::optional<FilePath> anchored_path(const DataSource& source) {
  const Str* text = std::get_if<Str>(&source);
  if (text == nullptr || !text->view().starts_with('\0')) {
    return std::nullopt;
  }
  const std::string_view rest = text->view().substr(1);
  const std::string_view package = rest.substr(0, rest.find('\0'));
  return FilePath{package.empty() ? std::nullopt : std::optional(parse_package_name(package)),
                  std::string(rest.substr(package.size() + 1))};
}

void Cast<DataSource>::describe(Expected& expected) {
  expected.insert(expected.end(), {"path", "string", "bytes"});
}

bool Cast<DataSource>::accepts(const Value& value) {
  return Cast<Str>::accepts(value) || value.is(Kind::Bytes) || Cast<FilePath>::accepts(value);
}

DataSource Cast<DataSource>::from_value(const Value& value) {
  if (const FilePath* file = unbox<FilePath>(value)) {
    return Str(concat('\0', file->package ? file->package->text() : "", '\0', file->path));
  }
  if (value.is(Kind::Bytes)) {
    return value.as<Bytes>();
  }
  Str written = cast<Str>(value);
  if (written.view().find('\0') != std::string_view::npos) {
    throw Error("a path must not contain a null character");
  }
  return written;
}

Value Cast<DataSource>::to_value(const DataSource& source) {
  if (const std::optional<FilePath> file = anchored_path(source)) {
    return quoin::to_value(*file);
  }
  return std::visit([](const auto& held) { return Value(held); }, source);
}

} // namespace quoin
