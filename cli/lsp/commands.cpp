#include "cli/lsp/commands.h"

#include "cli/analysis/tracer.h"
#include "cli/output/file_output.h"

#include <filesystem>

namespace quoin::lsp {
namespace {

struct Invocation {
  Workspace& workspace;
  Connection& connection;
  Json id;
  Workspace::File file;
  /// The argument after the file; null if there is none.
  Json detail;

  /// Replies with what `work` gives on the builder's thread, or with its first error.
  void reply_later(std::function<Json(Compiler&, const std::string& main)> work) const {
    file.project.builder().submit([&connection = connection, id = id, work = std::move(work)](
                                      Compiler& compiler, const std::string& main) {
      try {
        connection.reply(id, work(compiler, main));
      } catch (const std::exception& failure) {
        connection.refuse(id, error_codes::failed, failure.what());
      }
    });
  }
};

void require_success(const Outcome& outcome) {
  if (!outcome.succeeded()) {
    throw Error(outcome.messages.front().text);
  }
}

/// Beside the main file. The detail is the format, and the result the files' paths.
void export_document(const Invocation& call) {
  const std::string format = call.detail.is_null() ? "pdf" : call.detail.get<std::string>();
  call.reply_later(
      [format, root = call.file.project.root()](Compiler& compiler, const std::string& main) {
        const std::string stem = std::filesystem::path(root + main).replace_extension();
        cli::FileOutput output(
            concat(stem, format == "png" || format == "svg" ? "-{0p}." : ".", format));
        const Outcome outcome = compiler.compile({main, format}, output);
        require_success(outcome);
        return Json(output.commit(outcome.page_count, outcome.dependencies));
      });
}

/// The detail is a position or a line from 0, and the result what `quoin trace` prints.
void trace(const Invocation& call) {
  const std::size_t line =
      (call.detail.is_object() ? call.detail.at("line") : call.detail).get<std::size_t>() + 1;
  call.reply_later([line, path = call.file.project.inner_path(call.file.path)](
                       Compiler& compiler, const std::string& main) {
    std::vector<TraceStep> steps;
    require_success(
        compiler.run([&](Workbench& bench) { steps = trace_line(bench, main, path, line); }));
    return Json(render_trace(steps));
  });
}

/// The result is its address. Unless the detail is false, the editor is asked to open that.
void preview(const Invocation& call) {
  Connection& connection = call.connection;
  const auto on_click = [&connection, &workspace = call.workspace,
                         &diagnostics = call.file.project.diagnostics()](const Place& place) {
    if (is_in_project(place)) {
      const Json start = diagnostics.range_of(place)["start"];
      connection.request("window/showDocument",
                         {{"uri", workspace.uri_for(diagnostics.path_of(place))},
                          {"takeFocus", true},
                          {"selection", {{"start", start}, {"end", start}}}});
    }
  };
  call.file.project.builder().preview(
      on_click, [&connection, id = call.id, opens = call.detail != false](
                    const std::string& address, const std::string& error) {
        if (!error.empty()) {
          connection.refuse(id, error_codes::failed, error);
          return;
        }
        connection.reply(id, address);
        if (opens) {
          connection.request("window/showDocument", {{"uri", address}, {"external", true}});
        }
      });
}

/// The detail is the position to which the preview scrolls.
void reveal(const Invocation& call) {
  const auto& [project, path] = call.file;
  const Json offset = project.answer(path, {{"position", call.detail}},
                                     [](const Request& request) { return Json(request.offset()); });
  project.builder().reveal(project.inner_path(path), offset.get<std::size_t>());
  call.connection.reply(call.id, nullptr);
}

/// With the detail false, the server chooses the main file again.
void pin_main(const Invocation& call) {
  call.file.project.pin_main(call.detail == false ? "" : call.file.path);
  call.file.project.focus(call.file.path);
  call.connection.reply(call.id, nullptr);
}

constexpr std::array<std::pair<const char*, void (*)(const Invocation&)>, 5> known_commands{
    {{"quoin.export", export_document},
     {"quoin.trace", trace},
     {"quoin.preview", preview},
     {"quoin.reveal", reveal},
     {"quoin.pinMain", pin_main}}};

} // namespace

Json command_names() {
  Json names = Json::array();
  for (const auto& [name, run] : known_commands) {
    names.push_back(name);
  }
  return names;
}

void execute_command(Workspace& workspace, Connection& connection, const Json& id,
                     const Json& parameters) {
  const auto wanted = parameters.at("command").get<std::string>();
  const auto* command =
      std::ranges::find_if(known_commands, [&](const auto& one) { return wanted == one.first; });
  if (command == known_commands.end()) {
    throw Error(concat("there is no command `", wanted, '`'));
  }
  const Json arguments = parameters.value("arguments", Json::array());
  const std::vector<Workspace::File> open = workspace.samples();
  if (arguments.empty() && open.empty()) {
    throw Error("no document is open");
  }
  const Workspace::File file =
      arguments.empty() ? open.front() : workspace.file_at(arguments.at(0).get<std::string>());
  if (!arguments.empty()) {
    file.project.focus(file.path);
  }
  command->second({workspace, connection, id, file, arguments.size() > 1 ? arguments[1] : Json()});
}

} // namespace quoin::lsp
