#include "cli/watch/site.h"

#include "kernel/tooling/installation.h"
#include "kernel/tooling/workbench.h"

#include <quoin/support/ascii.h>

#include <filesystem>

namespace quoin::cli {
namespace {

constexpr const char* news_path = "/.quoin-news";
/// A document's own scripts, styles and pictures may come from anywhere.
constexpr const char* site_policy = "frame-ancestors 'self'";

const char* media_type(const std::string& name) {
  constexpr std::array<std::pair<std::string_view, const char*>, 15> types{
      {{".html", "text/html"},
       {".htm", "text/html"},
       {".css", "text/css"},
       {".js", "text/javascript"},
       {".mjs", "text/javascript"},
       {".json", "application/json"},
       {".xml", "application/xml"},
       {".txt", "text/plain"},
       {".pdf", "application/pdf"},
       {".svg", "image/svg+xml"},
       {".png", "image/png"},
       {".jpg", "image/jpeg"},
       {".jpeg", "image/jpeg"},
       {".gif", "image/gif"},
       {".webp", "image/webp"}}};
  const std::string lower = ascii_lowercase(name);
  const auto* found =
      std::ranges::find_if(types, [&](const auto& type) { return lower.ends_with(type.first); });
  return found != types.end() ? found->second : "application/octet-stream";
}

} // namespace

Site::Site(Compiler& compiler, const Options& options, std::string output)
    : output_(std::move(output)), reloads_(!options.no_reload) {
  compiler.access([&](Workbench& bench) { server_ = &bench.library().service<LoopbackServer>(); });
  address_ = concat("http://127.0.0.1:", listen(options.port), '/');
}

int Site::listen(std::optional<int> port) {
  constexpr int first_usual = 3000;
  constexpr int last_usual = 3005;
  for (int attempt = port.value_or(first_usual);; ++attempt) {
    try {
      return server_->start(attempt, [this](const auto& request) { return answer(request); });
    } catch (const Error&) {
      if (port || attempt == last_usual) {
        throw;
      }
    }
  }
}

Site::~Site() {
  {
    const std::lock_guard guard(mutex_);
    is_stopping_ = true;
  }
  changed_.notify_all();
  server_->stop();
}

void Site::publish(const std::vector<std::string>& files) {
  const std::lock_guard guard(mutex_);
  files_.clear();
  for (const std::string& file : files) {
    const std::string path = std::filesystem::path(file).lexically_relative(output_);
    files_[file == output_ ? "/index.html" : '/' + path] = file;
  }
  ++version_;
  changed_.notify_all();
}

std::string Site::with_reloading(std::string page) const {
  const std::string script =
      concat("<script>(async () => { for (;;) try { if (await (await fetch('", news_path,
             "?after=", version_, "')).text() != ", version_,
             ") return location.reload(); } "
             "catch { await new Promise(wake => setTimeout(wake, 1000)); } })()</script>");
  return page.insert(std::min(page.rfind("</body>"), page.size()), script);
}

Site::Response Site::answer(const LoopbackServer::Request& request) {
  std::unique_lock guard(mutex_);
  if (request.path == news_path) {
    constexpr std::chrono::seconds longest_wait(20);
    const auto seen = request.parameters.find("after");
    changed_.wait_for(guard, longest_wait, [&] {
      return is_stopping_ || seen == request.parameters.end() || seen->second != concat(version_);
    });
    return {200, "text/plain", concat(version_)};
  }
  const std::string path = request.path + (request.path.ends_with('/') ? "index.html" : "");
  const auto found = files_.find(path);
  Response response{404, "text/html", "<!DOCTYPE html><body>There is nothing here yet.</body>",
                    site_policy};
  if (std::error_code ignored;
      found != files_.end() && std::filesystem::exists(found->second, ignored)) {
    response = {200, media_type(path), read_file(found->second), site_policy};
  }
  if (reloads_ && response.type == "text/html") {
    response.body = with_reloading(std::move(response.body));
  }
  return response;
}

} // namespace quoin::cli
