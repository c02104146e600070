#include "cli/lsp/workspace.h"

#include "cli/project.h"

#include <filesystem>

namespace quoin::lsp {
namespace {

std::string real_path_of(const std::string& path) {
  std::error_code failure;
  const std::filesystem::path real =
      std::filesystem::weakly_canonical(std::filesystem::absolute(path), failure);
  return failure ? path : real.native();
}

bool lies_below(const std::string& path, const std::string& folder) {
  return folder == "/" || path.starts_with(folder + '/');
}

/// Empty unless there is text at that place.
std::string text_at(const Json& value, const char* pointer) {
  const Json::json_pointer place(pointer);
  return value.contains(place) && value[place].is_string() ? value[place].get<std::string>() : "";
}

} // namespace

Workspace::Workspace(cli::Options options, Connection& connection, const Json& setup)
    : options_(std::move(options)), connection_(connection) {
  const Json encodings =
      setup.value("/capabilities/general/positionEncodings"_json_pointer, Json::array());
  units_ = encodings.is_array() && !encodings.empty() && encodings.front() == "utf-8"
               ? Units::Utf8
               : Units::Utf16;
  std::vector<std::string> uris{text_at(setup, "/rootUri")};
  for (const Json& folder : setup.value("workspaceFolders", Json())) {
    uris.push_back(text_at(folder, "/uri"));
  }
  for (const std::string& uri : uris) {
    if (const std::optional<std::string> path = path_of_uri(uri)) {
      folders_.push_back(real_path_of(*path));
    }
  }
  const std::filesystem::path base = folders_.empty() ? "." : folders_.front();
  if (const std::string main = text_at(setup, "/initializationOptions/main"); !main.empty()) {
    options_.main_document = path_of_uri(main).value_or(base / main);
  }
  options_.main_document =
      options_.main_document.empty() ? "" : real_path_of(options_.main_document);
  const Config config = cli::load_config(options_);
  if (const std::string root = text_at(setup, "/initializationOptions/root"); !root.empty()) {
    folders_ = {real_path_of(base / root)};
  } else if (config.find("root")->origin != "the input's folder") {
    folders_ = {config.get<std::string>("root").value()};
  }
}

std::string Workspace::path_for(const std::string& uri) const {
  // A buffer that was never saved gets a place beside the project's files.
  return real_path_of(path_of_uri(uri).value_or(concat(
      folders_.empty() ? "." : folders_.front(), "/untitled-", hash_bytes(uri) % 100'000, ".typ")));
}

/// The innermost of the editor's folders that holds the file, or else the file's own.
std::string Workspace::root_for(const std::string& path) const {
  std::string root;
  for (const std::string& folder : folders_) {
    root = lies_below(path, folder) && folder.size() > root.size() ? folder : root;
  }
  for (const auto& [known, project] : projects_) {
    root = root.empty() && lies_below(path, known) ? known : root;
  }
  return root.empty() ? std::filesystem::path(path).parent_path().native() : root;
}

Workspace::File Workspace::file_at(const std::string& uri) {
  std::string path = path_for(uri);
  const auto buffer = buffers_.find(path);
  const std::string root = buffer != buffers_.end() ? buffer->second.root : root_for(path);
  if (!projects_.contains(root)) {
    cli::Options options = options_;
    options.overrides.push_back({"root", {root}, "the editor"});
    const auto uri_of_path = [this](const std::string& file) { return uri_for(file); };
    Project& project = projects_
                           .try_emplace(root, cli::load_config(options), connection_, units_,
                                        uri_of_path, options_.line_width)
                           .first->second;
    project.pin_main(lies_below(options_.main_document, root) ? options_.main_document : "");
  }
  return {projects_.at(root), std::move(path)};
}

std::vector<Workspace::File> Workspace::samples() {
  std::vector<File> files;
  for (auto& [root, project] : projects_) {
    const auto open = std::ranges::find_if(buffers_, [&, &root = root](const auto& buffer) {
      return buffer.second.root == root && buffer.first.ends_with(".typ");
    });
    if (open != buffers_.end()) {
      files.push_back({project, open->first});
    }
  }
  return files;
}

std::string Workspace::uri_for(const std::string& path) {
  const std::lock_guard lock(mutex_);
  const auto open = buffers_.find(path);
  return open != buffers_.end() ? open->second.uri : uri_of(path);
}

void Workspace::open(const Json& parameters) {
  const Json& document = parameters.at("textDocument");
  const auto uri = document.at("uri").get<std::string>();
  const auto text = document.at("text").get<std::string>();
  const auto [project, path] = file_at(uri);
  {
    const std::lock_guard lock(mutex_);
    buffers_[path] = {uri, project.root().empty() ? "/" : project.root(), text};
  }
  project.change(path, text, document.value("version", Json(0)));
  project.focus(path);
}

void Workspace::change(const Json& parameters) {
  const auto [project, path] = file_at(parameters.at("textDocument").at("uri").get<std::string>());
  if (!buffers_.contains(path)) {
    throw Error(concat(path, " was changed, but is not open"));
  }
  std::string& text = buffers_.at(path).text;
  std::optional<std::size_t> cursor;
  for (const Json& edit : parameters.at("contentChanges")) {
    const auto inserted = edit.at("text").get<std::string>();
    if (!edit.contains("range")) {
      text = inserted;
      continue;
    }
    const Positions positions(text, units_);
    const std::size_t start = positions.offset_of(edit["range"].at("start")).value_or(text.size());
    const std::size_t end = positions.offset_of(edit["range"].at("end")).value_or(text.size());
    text.replace(start, end - std::min(start, end), inserted);
    cursor = start + inserted.size();
  }
  project.change(path, text, parameters["textDocument"].value("version", Json(0)));
  project.focus(path);
  if (cursor) {
    project.builder().reveal(project.inner_path(path), *cursor);
  }
}

void Workspace::close(const Json& parameters) {
  const auto [project, path] = file_at(parameters.at("textDocument").at("uri").get<std::string>());
  project.change(path, std::nullopt, nullptr);
  {
    const std::lock_guard lock(mutex_);
    buffers_.erase(path);
  }
  const std::string root = project.root().empty() ? "/" : project.root();
  if (std::ranges::none_of(buffers_,
                           [&](const auto& buffer) { return buffer.second.root == root; })) {
    project.diagnostics().withdraw();
    projects_.erase(root);
  }
}

} // namespace quoin::lsp
