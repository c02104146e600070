#include <quoin/helpers/bundle_paths.h>

#include <filesystem>

namespace quoin {

Str bundle_path(const Spanned<Str>& written) {
  if (written.value.view().find_first_of(std::string_view("\\\0", 2)) != std::string_view::npos) {
    throw Error(written.span, "a path must not contain a backslash or a null character")
        .hint("write `/` between its parts, on every system");
  }
  std::string path;
  for (const std::filesystem::path& part :
       std::filesystem::path(written.value.view()).relative_path()) {
    if (part == ".." && path.empty()) {
      throw Error(written.span, "this path leads out of the bundle");
    }
    if (part == "..") {
      path.resize(path.rfind('/'));
    } else if (!part.empty() && part != ".") {
      path += '/' + part.string();
    }
  }
  if (path.empty()) {
    throw Error(written.span, "this path names the bundle's folder, not a file in it");
  }
  return path;
}

std::string relative_address(std::string_view from, std::string_view to) {
  if (from == to) {
    return "#";
  }
  constexpr std::string_view digits = "0123456789ABCDEF";
  std::string address;
  for (const unsigned char byte : std::filesystem::path(to)
                                      .lexically_relative(std::filesystem::path(from).parent_path())
                                      .string()) {
    if (byte < 0x80 && (std::isalnum(byte) != 0 || std::string_view("-._~/").find(static_cast<char>(
                                                       byte)) != std::string::npos)) {
      address += static_cast<char>(byte);
    } else {
      address += concat('%', digits[byte / 16], digits[byte % 16]);
    }
  }
  return address;
}

Content refuse_outside_bundle(Engine& engine, const Content& element,
                              const StyleChain& /*styles*/) {
  throw Error(concat('`', engine.library().element(element.element()).name(),
                     "` can only stand at the top level of a bundle"))
      .hint(engine.target() == targets::bundle ? "move it out of the document around it"
                                               : "compile with `--format bundle`");
}

} // namespace quoin
