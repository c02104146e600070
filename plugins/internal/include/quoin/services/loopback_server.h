#pragma once

#include <quoin/hash.h>

#include <functional>
#include <map>
#include <string>

namespace quoin {

/// The service that answers a browser on this computer. It listens on 127.0.0.1 alone, and refuses
/// requests that name another host, which is how a foreign page would reach it.
class QUOIN_API LoopbackServer {
public:
  static constexpr Name service{"quoin.loopback-server/draft"};

  struct Request {
    std::string path;
    std::map<std::string, std::string> parameters;
  };
  struct Response {
    int status = 200;
    std::string type;
    std::string body;
    /// What the page may load and run.
    std::string security_policy = "default-src 'none'";
  };
  /// Called for each GET request, on one of the server's threads.
  using Handler = std::function<Response(const Request&)>;

  virtual ~LoopbackServer() = default;
  /// Port 0 stands for any free one. Gives the port, or throws.
  virtual int start(int port, Handler handler) = 0;
  /// Waits for the requests under way.
  virtual void stop() = 0;
};

} // namespace quoin
