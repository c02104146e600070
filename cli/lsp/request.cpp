#include "cli/lsp/request.h"

#include <quoin/helpers/folder.h>

#include <filesystem>

namespace quoin::lsp {
namespace {

constexpr std::size_t most_searched_entries = 20'000;

bool is_subject(Node node) {
  return is_name(node) || node.is(SyntaxKind::Label) || node.is(SyntaxKind::RefMarker) ||
         node.is(SyntaxKind::Str);
}

} // namespace

std::size_t Request::offset() const {
  const std::optional<std::size_t> found = positions.offset_of(parameters.at("position"));
  if (!found) {
    throw Error("the position lies past the end of the file");
  }
  return *found;
}

Lineage Request::subject() const {
  const std::size_t cursor = offset();
  Lineage here = Lineage::at(tree, cursor);
  Lineage before = Lineage::at(tree, cursor - std::min<std::size_t>(cursor, 1));
  return !is_subject(here.up(0)) && is_subject(before.up(0)) ? std::move(before) : std::move(here);
}

std::string Request::path_on_disk(FileId file) const {
  const FilePath& path = bench.path_of(file);
  if (!path.package) {
    return std::filesystem::path(cast<Str>(bench.library().setting("root")).string()) /
           path.path.substr(1);
  }
  for (const std::string& folder :
       {installed_packages_folder(bench.library()), downloaded_packages_folder(bench.library())}) {
    std::string place = concat(folder, '/', path.package->space, '/', path.package->name, '/',
                               path.package->version, path.path);
    if (std::error_code ignored; std::filesystem::exists(place, ignored)) {
      return place;
    }
  }
  return "";
}

Json Request::locations(FileId file, std::string_view text,
                        std::span<const ByteRange> ranges) const {
  const Positions within(text, units);
  const std::string uri = uri_for(path_on_disk(file));
  Json list = Json::array();
  for (const ByteRange range : ranges) {
    list.push_back({{"uri", uri}, {"range", within.range_of(range)}});
  }
  return list;
}

std::vector<const syntax::Tree*> Request::document_files() const {
  std::vector<const syntax::Tree*> files = resolver.reachable_from(main);
  if (std::ranges::count(files, &tree) == 0) {
    files.push_back(&tree);
  }
  return files;
}

std::vector<const syntax::Tree*> Request::project_files() const {
  namespace fs = std::filesystem;
  std::vector<const syntax::Tree*> files = document_files();
  const fs::path root = cast<Str>(bench.library().setting("root")).string();
  std::error_code failure;
  auto entry = fs::recursive_directory_iterator(root, fs::directory_options::skip_permission_denied,
                                                failure);
  for (std::size_t count = 0; !failure && entry != fs::end(entry) && count < most_searched_entries;
       entry.increment(failure), ++count) {
    const std::string name = entry->path().filename();
    if (name.starts_with('.') || name == "node_modules") {
      entry.disable_recursion_pending();
    } else if (std::error_code ignored; name.ends_with(".typ") && entry->is_regular_file(ignored)) {
      const syntax::Tree* found =
          resolver.parse(bench.file_at('/' + entry->path().lexically_relative(root).native()));
      if (found != nullptr && std::ranges::count(files, found) == 0) {
        files.push_back(found);
      }
    }
  }
  return files;
}

} // namespace quoin::lsp
