#include <quoin/registry.h>
#include <quoin/services/loopback_server.h>

#include <httplib.h>

namespace quoin::plugins {
namespace {

class HttplibServer final : public LoopbackServer {
public:
  HttplibServer() = default;
  HttplibServer(const HttplibServer&) = delete;
  HttplibServer& operator=(const HttplibServer&) = delete;
  ~HttplibServer() override { stop(); }

  int start(int port, Handler handler) override {
    constexpr const char* address = "127.0.0.1";
    constexpr std::size_t connections = 32;
    server_.new_task_queue = [] { return new httplib::ThreadPool(connections); };
    // The library's default would share the port with another server.
    server_.set_socket_options([](socket_t socket) {
      const int on = 1;
      setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &on, sizeof(on));
    });
    server_.set_keep_alive_timeout(1).set_payload_max_length(0).set_tcp_nodelay(true);
    server_.Get(".*", [handler = std::move(handler)](const httplib::Request& request,
                                                     httplib::Response& response) {
      answer(handler, request, response);
    });
    port_ = port == 0                             ? server_.bind_to_any_port(address)
            : server_.bind_to_port(address, port) ? port
                                                  : -1;
    if (port_ < 0) {
      throw Error(
          concat("cannot listen on port ", port, ": ", std::generic_category().message(errno)))
          .hint("choose another with --port");
    }
    thread_ = std::thread([this] { server_.listen_after_bind(); });
    while (!server_.is_running()) {
      std::this_thread::yield();
    }
    return port_;
  }

  void stop() final {
    if (thread_.joinable()) {
      server_.stop();
      thread_.join();
    }
  }

private:
  /// The port may differ from ours behind a tunnel.
  static bool names_this_computer(const std::string& host) {
    const std::string name = host.substr(0, host.find(':'));
    return name == "127.0.0.1" || name == "localhost";
  }

  static void answer(const Handler& handler, const httplib::Request& request,
                     httplib::Response& response) {
    const Response reply =
        names_this_computer(request.get_header_value("Host"))
            ? handler({request.path, {request.params.begin(), request.params.end()}})
            : Response{403, "text/plain", "This server only answers to localhost.\n"};
    response.status = reply.status;
    response.set_header("Content-Security-Policy", reply.security_policy);
    response.set_header("Cross-Origin-Resource-Policy", "same-origin");
    response.set_header("X-Content-Type-Options", "nosniff");
    response.set_header("Cache-Control", "no-store");
    response.set_content(reply.body,
                         reply.type + (reply.type.starts_with("text/") ? "; charset=utf-8" : ""));
  }

  httplib::Server server_;
  std::thread thread_;
  int port_ = 0;
};

void declare(Registry& registry) { registry.service<LoopbackServer, HttplibServer>("httplib"); }

} // namespace
} // namespace quoin::plugins

QUOIN_PLUGIN(quoin::plugins::declare);
