#include "http.h"

#include <quoin/limits.h>

#include <curl/curl.h>
#include <thread>
#include <unistd.h>

namespace quoin::downloads {
namespace {

struct Attempt {
  const std::string& what;
  std::string body;
  long status = 0;
  CURLcode code = CURLE_OK;
  std::array<char, CURL_ERROR_SIZE> problem{};

  bool may_pass() const {
    constexpr std::array lasting{CURLE_UNSUPPORTED_PROTOCOL, CURLE_URL_MALFORMAT,
                                 CURLE_WRITE_ERROR,          CURLE_PEER_FAILED_VERIFICATION,
                                 CURLE_TOO_MANY_REDIRECTS,   CURLE_SSL_CACERT_BADFILE};
    return code != CURLE_OK ? std::ranges::count(lasting, code) == 0
                            : status >= 500 || status == 408 || status == 429;
  }

  std::string cause() const {
    if (code == CURLE_WRITE_ERROR) {
      return concat("it is larger than the limit of ", limits::archive_bytes, " bytes");
    }
    if (code == CURLE_OK) {
      return concat("the server answered with status ", status);
    }
    return problem.front() != '\0' ? problem.data() : curl_easy_strerror(code);
  }
};

/// No exception may pass through libcurl; taking fewer bytes ends the transfer.
std::size_t receive(char* bytes, std::size_t /*one*/, std::size_t count, void* attempt) noexcept {
  std::string& body = static_cast<Attempt*>(attempt)->body;
  try {
    return body.size() + count <= limits::archive_bytes ? (body.append(bytes, count), count) : 0;
  } catch (const std::bad_alloc&) {
    return 0;
  }
}

int show_progress(void* attempt, curl_off_t total, curl_off_t received, curl_off_t /*to_send*/,
                  curl_off_t /*sent*/) noexcept {
  std::fprintf(stderr, "\r\033[Kdownloading %s: %ld KiB",
               static_cast<Attempt*>(attempt)->what.c_str(), received / 1024);
  if (total > 0) {
    std::fprintf(stderr, " of %ld", total / 1024);
  }
  return 0;
}

Attempt attempt_download(const std::string& url, const std::string& what, long timeout_seconds,
                         const std::string& certificate) {
  // The handle may use its buffers and callbacks until it is cleaned up. Since version 7.84, which
  // the options below need, several threads can start libcurl at once.
  Attempt attempt{what};
  std::unique_ptr<CURL, void (*)(CURL*)> handle(curl_easy_init(), curl_easy_cleanup);
  if (!handle) {
    throw Error("libcurl cannot be started");
  }

  const bool is_watched = isatty(STDERR_FILENO) != 0;
  const auto set = [&](CURLoption option, auto value) {
    attempt.code =
        attempt.code == CURLE_OK ? curl_easy_setopt(handle.get(), option, value) : attempt.code;
  };
  set(CURLOPT_URL, url.c_str());
  set(CURLOPT_PROTOCOLS_STR, "http,https");
  set(CURLOPT_REDIR_PROTOCOLS_STR, url.starts_with("https:") ? "https" : "http,https");
  set(CURLOPT_FOLLOWLOCATION, 1L);
  set(CURLOPT_MAXREDIRS, 10L);
  set(CURLOPT_USERAGENT, "quoin");
  set(CURLOPT_NOSIGNAL, 1L);
  if (!certificate.empty()) {
    // The system's folder of certificates still counts.
    set(CURLOPT_CAINFO, certificate.c_str());
  }
  set(CURLOPT_CONNECTTIMEOUT, timeout_seconds);
  set(CURLOPT_LOW_SPEED_TIME, timeout_seconds);
  set(CURLOPT_LOW_SPEED_LIMIT, 64L);
  set(CURLOPT_ERRORBUFFER, attempt.problem.data());
  set(CURLOPT_WRITEFUNCTION, receive);
  set(CURLOPT_WRITEDATA, &attempt);
  set(CURLOPT_XFERINFOFUNCTION, show_progress);
  set(CURLOPT_XFERINFODATA, &attempt);
  set(CURLOPT_NOPROGRESS, is_watched ? 0L : 1L);
  attempt.code = attempt.code == CURLE_OK ? curl_easy_perform(handle.get()) : attempt.code;
  curl_easy_getinfo(handle.get(), CURLINFO_RESPONSE_CODE, &attempt.status);
  handle.reset();
  std::fputs(is_watched ? "\r\033[K" : "", stderr);
  return attempt;
}

} // namespace

HttpClient::HttpClient(const Library& library)
    : is_offline_(cast<bool>(library.setting("downloads.offline"))),
      timeout_seconds_(std::lround(std::ceil(cast<double>(library.setting("downloads.timeout"))))),
      retries_(std::lround(cast<double>(library.setting("downloads.retries")))),
      certificate_(cast<std::optional<Str>>(library.setting("downloads.certificate"))
                       .value_or("")
                       .string()) {}

std::optional<std::string> HttpClient::get(const std::string& url, const std::string& what) const {
  if (is_offline_) {
    throw Error(concat(what, " is not on this computer, and downloads are switched off"))
        .hint("`--offline` or `downloads.offline` does that");
  }
  for (std::int64_t failures = 0;; ++failures) {
    Attempt attempt = attempt_download(url, what, timeout_seconds_, certificate_);
    if (attempt.code == CURLE_OK && (attempt.status == 200 || attempt.status == 404)) {
      return attempt.status == 200 ? std::optional(std::move(attempt.body)) : std::nullopt;
    }
    if (failures >= retries_ || !attempt.may_pass()) {
      throw Error(concat("cannot download ", what, ": ", attempt.cause()))
          .hint(concat("the address was ", url));
    }
    std::this_thread::sleep_for(
        std::chrono::milliseconds(200 << std::min<std::int64_t>(failures, 5)));
  }
}

} // namespace quoin::downloads
