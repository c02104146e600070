#pragma once

#include <nlohmann/json.hpp>

#include <atomic>
#include <mutex>
#include <optional>

namespace quoin::lsp {

using Json = nlohmann::json;

namespace error_codes {
inline constexpr int unparsable = -32700;
inline constexpr int invalid_request = -32600;
inline constexpr int unknown_method = -32601;
inline constexpr int invalid_parameters = -32602;
inline constexpr int not_initialized = -32002;
inline constexpr int failed = -32803;
} // namespace error_codes

/// JSON-RPC on the standard streams. A message may have 64 MiB, and nest 128 deep.
class Connection {
public:
  /// Takes standard output for itself, so that nothing else can write into the stream.
  Connection();
  Connection(const Connection&) = delete;
  Connection& operator=(const Connection&) = delete;
  ~Connection();

  /// Nothing at the input's end. It answers malformed messages itself.
  std::optional<Json> receive();

  // These are safe on any thread.
  void reply(const Json& id, Json result);
  void refuse(const Json& id, int code, const std::string& message);
  void notify(const char* method, Json parameters);
  /// The client's answer is not awaited.
  void request(const char* method, Json parameters);

private:
  void send(Json message);

  std::mutex mutex_;
  std::FILE* output_;
  std::atomic<int> requests_ = 0;
};

} // namespace quoin::lsp
