#pragma once

#include "cli/options.h"

#include <quoin/services/loopback_server.h>

#include <condition_variable>

namespace quoin::cli {

/// Serves the files of the last good HTML export or bundle, and nothing else. Each web page gets a
/// script that loads it again after the next.
class Site {
public:
  /// Throws if the port that the options name is taken, or else all of the usual ones.
  Site(Compiler& compiler, const Options& options, std::string output);
  Site(const Site&) = delete;
  Site& operator=(const Site&) = delete;
  ~Site();

  const std::string& address() const { return address_; }
  void publish(const std::vector<std::string>& files);

private:
  using Response = LoopbackServer::Response;

  int listen(std::optional<int> port);
  Response answer(const LoopbackServer::Request& request);
  std::string with_reloading(std::string page) const;

  std::string output_;
  bool reloads_;
  LoopbackServer* server_ = nullptr;
  std::string address_;

  std::mutex mutex_;
  std::condition_variable changed_;
  /// The names on disk, by the paths that browsers ask for.
  std::map<std::string, std::string> files_;
  std::size_t version_ = 0;
  bool is_stopping_ = false;
};

} // namespace quoin::cli
