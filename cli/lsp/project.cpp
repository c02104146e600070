#include "cli/lsp/project.h"

#include <filesystem>

namespace quoin::lsp {
namespace {

constexpr std::size_t most_main_candidates = 200;

/// A request must never wait for a download. The builder fetches what is missing.
Config for_analysis(Config config) {
  config.set("downloads.offline", {true}, "the language server");
  config.set("files.pipes", {false}, "the language server");
  return config;
}

std::string without_last_slash(const std::string& folder) { return folder == "/" ? "" : folder; }

/// The sources in the file's folder and in those above it, as paths from the root.
std::vector<std::string> sources_above(const std::string& root, const std::string& inner) {
  namespace fs = std::filesystem;
  std::vector<std::string> sources;
  for (fs::path folder = inner;
       folder.has_relative_path() && sources.size() < most_main_candidates;) {
    folder = folder.parent_path();
    std::error_code failure;
    for (fs::directory_iterator entry(root + folder.native(), failure);
         !failure && entry != fs::end(entry); entry.increment(failure)) {
      if (entry->path().extension() == ".typ" && sources.size() < most_main_candidates) {
        sources.push_back(folder / entry->path().filename());
      }
    }
  }
  std::ranges::sort(sources);
  return sources;
}

} // namespace

Project::Project(const Config& config, Connection& connection, Units units,
                 const Diagnostics::UriFor& uri_for, std::size_t line_width)
    : root_(without_last_slash(config.get<std::string>("root").value())), units_(units),
      uri_for_(uri_for), line_width_(line_width),
      analyst_(for_analysis(config), Compiler::Use::Repeatedly),
      diagnostics_(connection, root_, units, uri_for), builder_(config, diagnostics_) {
  analyst_.run([&](Workbench& bench) { list_library(bench, notebook_); });
}

void Project::change(const std::string& path, const std::optional<std::string>& text,
                     const Json& version) {
  const std::string inner = inner_path(path);
  const Outcome outcome = analyst_.run([&](Workbench& bench) {
    bench.overlay(inner, text);
    if (text && inner.ends_with(".typ")) {
      const syntax::Edition edition =
          main_.empty() || main_ == inner ? bench.edition() : edition_of_main(bench);
      if (const syntax::Tree& tree = *bench.parse(bench.file_at(inner), edition).tree();
          tree.root().is_erroneous()) {
        throw Workbench::syntax_errors(tree);
      }
    }
  });
  diagnostics_.set_syntax_errors(path, version, outcome.messages);
  builder_.change(inner, text);
  if (!text) {
    mains_.erase(inner);
  }
}

syntax::Edition Project::edition_of_main(Workbench& bench) const {
  const syntax::Tree* tree =
      main_.empty() ? nullptr : Resolver(bench, bench.edition()).parse(bench.file_at(main_));
  return tree != nullptr ? tree->edition : bench.edition();
}

void Project::focus(const std::string& path) {
  const std::string inner = inner_path(path);
  if (!is_pinned_ && inner.ends_with(".typ")) {
    std::string& main = mains_[inner];
    main = main.empty() ? find_main(inner) : main;
    main_ = main;
    builder_.set_main(main_);
  }
}

void Project::pin_main(const std::string& path) {
  is_pinned_ = !path.empty();
  mains_.clear();
  if (is_pinned_) {
    main_ = inner_path(path);
    builder_.set_main(main_);
  }
}

/// Of the sources that reach the file: the document so far, or one named `main.typ`, or else the
/// one that reaches the most.
std::string Project::find_main(const std::string& path) {
  std::string best = path;
  analyst_.run([&](Workbench& bench) {
    Resolver resolver(bench, bench.edition());
    const syntax::Tree* wanted = resolver.parse(bench.file_at(path));
    std::tuple<bool, bool, std::size_t> best_merit;
    for (const std::string& candidate : sources_above(root_, path)) {
      const std::vector<const syntax::Tree*> reached =
          resolver.reachable_from(bench.file_at(candidate));
      const std::tuple merit(candidate == main_ && candidate != path,
                             candidate.ends_with("/main.typ"), reached.size());
      if (std::ranges::count(reached, wanted) > 0 && merit > best_merit) {
        best_merit = merit;
        best = candidate;
      }
    }
  });
  return best;
}

Json Project::answer(const std::string& path, const Json& parameters,
                     Callback<Json(const Request&)> handler) {
  Json result;
  std::exception_ptr malformed;
  const Outcome outcome = analyst_.run([&](Workbench& bench) {
    const syntax::Edition edition = edition_of_main(bench);
    const FileId file = bench.file_at(inner_path(path));
    Resolver resolver(bench, edition);
    const syntax::Tree* tree = resolver.parse(file);
    try {
      result =
          handler({bench, resolver, notebook_, parameters,
                   tree != nullptr ? *tree : *bench.parse(file, edition).tree(),
                   main_.empty() ? file : bench.file_at(main_), units_, line_width_, uri_for_});
    } catch (const Json::exception&) {
      malformed = std::current_exception();
    }
  });
  if (malformed) {
    std::rethrow_exception(malformed);
  }
  if (!outcome.succeeded()) {
    throw Error(outcome.messages.front().text);
  }
  return result;
}

} // namespace quoin::lsp
