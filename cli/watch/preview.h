#pragma once

#include "cli/watch/source_at.h"
#include "kernel/tooling/compiler.h"

#include <quoin/document.h>
#include <quoin/services/loopback_server.h>

#include <condition_variable>
#include <map>

namespace quoin::cli {

/// Serves the last good result to a browser. The page there asks for `/state`, which answers when
/// there is news, and then for those pages near its view whose hashes have changed.
class Preview {
public:
  /// Called on the compiler's thread, with where a click on a page leads.
  using OnClick = std::function<void(const Place&)>;

  /// Port 0 stands for any free one.
  Preview(Compiler& compiler, std::string format, int port, OnClick on_click = {});
  Preview(const Preview&) = delete;
  Preview& operator=(const Preview&) = delete;
  ~Preview();

  const std::string& address() const { return address_; }
  /// Keeps requests from using the compiler. The next three functions need it held.
  std::unique_lock<std::mutex> lock() { return std::unique_lock(compiler_mutex_); }
  /// Tells browsers of new pages, while the compilation goes on. Call it on the compiler's thread.
  void show(Workbench& bench, const Document& document);
  /// Scrolls browsers to the first of these that is printed.
  void reveal(std::span<const Origin> candidates);
  /// Tells browsers of a compilation's end. `files` is nothing after a failure.
  void publish(const Outcome& outcome, const std::optional<std::vector<std::string>>& files);

private:
  using Request = LoopbackServer::Request;
  using Response = LoopbackServer::Response;

  Response answer(const Request& request);
  Response await_state(const Request& request);
  Response serve_page(const Request& request);
  /// Runs `describe` on the compiler's thread, on the page that the request names.
  Response about_page(const Request& request, const char* type,
                      Callback<std::string(Workbench&, const Page&)> describe);

  Compiler& compiler_;
  std::string format_;
  OnClick on_click_;
  std::string folder_;
  LoopbackServer* server_ = nullptr;
  std::string address_;

  std::mutex compiler_mutex_;
  /// Belongs to the compiler's thread.
  std::optional<Document> document_;
  std::vector<Hash> page_hashes_;

  std::mutex state_mutex_;
  std::condition_variable state_changed_;
  std::size_t version_ = 0;
  std::string pages_ = "[]";
  /// The first pages that changed, by their numbers. These need not wait for the compiler.
  std::map<double, std::string> drawn_pages_;
  std::string errors_;
  std::string focus_ = "null";
  std::string web_page_;
  bool is_stopping_ = false;
};

} // namespace quoin::cli
