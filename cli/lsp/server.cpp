// `quoin lsp`: reads each message, and hands it to what answers it.

#include "cli/lsp/commands.h"

namespace quoin::lsp {
namespace {

const std::map<std::string_view, Handler>& file_handlers() {
  static const std::map<std::string_view, Handler> handlers{
      {"textDocument/completion", complete},
      {"textDocument/signatureHelp", signature_help},
      {"textDocument/definition", definition},
      {"textDocument/references", references},
      {"textDocument/documentHighlight", highlights},
      {"textDocument/prepareRename", prepare_rename},
      {"textDocument/rename", rename},
      {"textDocument/documentSymbol", outline},
      {"textDocument/foldingRange", folding_ranges},
      {"textDocument/documentLink", document_links},
      {"textDocument/formatting", formatting},
      {"textDocument/semanticTokens/full", semantic_tokens},
      {"textDocument/documentColor", document_colors},
      {"textDocument/colorPresentation", color_presentations}};
  return handlers;
}

Json capabilities(Units units) {
  Json all{{"positionEncoding", units == Units::Utf8 ? "utf-8" : "utf-16"},
           {"textDocumentSync", {{"openClose", true}, {"change", 2}}},
           {"completionProvider",
            {{"triggerCharacters", Json::array({"#", ".", "@", "<", "(", ",", ":", "\"", "/"})}}},
           {"signatureHelpProvider", {{"triggerCharacters", Json::array({"(", ",", ":"})}}},
           {"renameProvider", {{"prepareProvider", true}}},
           {"documentLinkProvider", Json::object()},
           {"semanticTokensProvider", {{"legend", semantic_legend()}, {"full", true}}},
           {"codeActionProvider", {{"codeActionKinds", Json::array({"quickfix"})}}},
           {"executeCommandProvider", {{"commands", command_names()}}}};
  for (const char* feature :
       {"hover", "definition", "references", "documentHighlight", "documentSymbol",
        "workspaceSymbol", "foldingRange", "color", "documentFormatting"}) {
    all[concat(feature, "Provider")] = true;
  }
  return all;
}

Json with_values(Json hovered, std::span<const std::string> values) {
  constexpr std::size_t most_values = 10;
  auto& text = hovered["contents"]["value"].get_ref<std::string&>();
  if (!values.empty()) {
    text += values.size() == 1 ? "\n\nIts value:\n\n````typc\n"
                               : concat("\n\nIt took ", values.size(), " values:\n\n````typc\n");
    for (const std::string& value : values | std::views::take(most_values)) {
      text += value + '\n';
    }
    text += "````";
  }
  return text.empty() ? Json() : std::move(hovered);
}

class Server {
public:
  explicit Server(const cli::Options& options) : options_(options) {}

  /// Gives whether the editor asked it to shut down before it ended.
  bool run() {
    for (std::optional<Json> message = connection_.receive();
         message && (*message)["method"] != "exit"; message = connection_.receive()) {
      take(*message);
    }
    return is_shut_down_;
  }

private:
  void take(Json& message) {
    const bool is_request = message.contains("id");
    const Json& id = message["id"];
    const auto fail = [&](int code, const std::string& reason) {
      is_request ? connection_.refuse(id, code, reason)
                 : connection_.notify("window/showMessage", {{"type", 1}, {"message", reason}});
    };
    try {
      if (message.contains("result") || message.contains("error")) {
        return;
      }
      if (!message["method"].is_string() || (is_request && is_shut_down_)) {
        connection_.refuse(id, error_codes::invalid_request,
                           is_shut_down_ ? "the server has been shut down" : "expected a `method`");
      } else if (is_request) {
        answer(message["method"].get<std::string>(), id, message["params"]);
      } else if (workspace_) {
        notice(message["method"].get<std::string>(), message["params"]);
      }
    } catch (const Json::exception& failure) {
      fail(error_codes::invalid_parameters,
           concat("the parameters are malformed: ", failure.what()));
    } catch (const std::exception& failure) {
      fail(error_codes::failed, failure.what());
    }
  }

  void notice(const std::string& method, const Json& parameters) {
    if (method == "textDocument/didOpen") {
      workspace_.value().open(parameters);
    } else if (method == "textDocument/didChange") {
      workspace_.value().change(parameters);
    } else if (method == "textDocument/didClose") {
      workspace_.value().close(parameters);
    }
  }

  void answer(const std::string& method, const Json& id, const Json& parameters) {
    if (method == "initialize" && !workspace_) {
      const Units units = workspace_.emplace(options_, connection_, parameters).units();
      connection_.reply(id, {{"capabilities", capabilities(units)},
                             {"serverInfo", {{"name", "quoin"}, {"version", QUOIN_VERSION}}}});
    } else if (!workspace_) {
      connection_.refuse(id, error_codes::not_initialized, "expected `initialize` first");
    } else if (method == "shutdown") {
      is_shut_down_ = true;
      connection_.reply(id, nullptr);
    } else if (method == "workspace/executeCommand") {
      execute_command(*workspace_, connection_, id, parameters);
    } else if (method == "workspace/symbol") {
      connection_.reply(id, symbols_of_all(*workspace_, parameters));
    } else if (file_handlers().contains(method) || method == "textDocument/hover" ||
               method == "textDocument/codeAction") {
      answer_on_file(
          workspace_->file_at(parameters.at("textDocument").at("uri").get<std::string>()), method,
          id, parameters);
    } else {
      connection_.refuse(id, error_codes::unknown_method,
                         concat("there is no method `", method, '`'));
    }
  }

  static Json symbols_of_all(Workspace& workspace, const Json& parameters) {
    Json all = Json::array();
    for (const auto& [project, path] : workspace.samples()) {
      const Json symbols = project.answer(
          path, parameters, [](const Request& request) { return workspace_symbols(request); });
      all.insert(all.end(), symbols.begin(), symbols.end());
    }
    return all;
  }

  void answer_on_file(const Workspace::File& file, const std::string& method, const Json& id,
                      const Json& parameters) {
    if (method == "textDocument/codeAction") {
      const auto fixes = [&](const Request& request) {
        return file.project.diagnostics().quick_fixes(file.path, request.tree.text,
                                                      parameters.at("range"));
      };
      connection_.reply(id, file.project.answer(file.path, parameters, fixes));
      return;
    }
    const bool is_hover = method == "textDocument/hover";
    std::string probing;
    Json result = file.project.answer(file.path, parameters, [&](const Request& request) {
      probing = is_hover ? probing_text(request) : "";
      return (is_hover ? hover : file_handlers().at(method))(request);
    });
    if (probing.empty()) {
      connection_.reply(id, std::move(result));
      return;
    }
    file.project.builder().probe(file.project.inner_path(file.path), std::move(probing),
                                 [this, id, result](const std::vector<std::string>& values) {
                                   connection_.reply(id, with_values(result, values));
                                 });
  }

  const cli::Options& options_;
  Connection connection_;
  std::optional<Workspace> workspace_;
  bool is_shut_down_ = false;
};

} // namespace
} // namespace quoin::lsp

quoin::cli::ExitStatus quoin::cli::run_language_server(const Options& options) {
  return lsp::Server(options).run() ? ExitStatus::Success : ExitStatus::FaultyDocument;
}
