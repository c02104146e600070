#pragma once

#include <quoin/registry.h>

namespace quoin::downloads {

/// Fetches over HTTP and HTTPS, through the proxy that the environment names.
class HttpClient {
public:
  explicit HttpClient(const Library& library);
  /// Nothing if the server does not have it. `what` stands for it in progress and errors.
  std::optional<std::string> get(const std::string& url, const std::string& what) const;

private:
  bool is_offline_;
  long timeout_seconds_;
  std::int64_t retries_;
  std::string certificate_;
};

} // namespace quoin::downloads
