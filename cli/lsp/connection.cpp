#include "cli/lsp/connection.h"

#include <quoin/support/ascii.h>

#include <unistd.h>

#include <charconv>

namespace quoin::lsp {
namespace {

constexpr std::size_t largest_message = 64 << 20;
constexpr std::size_t longest_header = 4096;
constexpr int deepest_message = 128;

/// Nothing at the input's end. Of a line that is too long, it keeps the end.
std::optional<std::string> read_header_line() {
  std::string line;
  for (int byte = std::getchar(); byte != EOF; byte = std::getchar()) {
    if (byte == '\n') {
      return ascii_lowercase(trimmed(line));
    }
    line.erase(0, line.size() >= longest_header ? longest_header / 2 : 0);
    line += static_cast<char>(byte);
  }
  return std::nullopt;
}

/// Zero if the headers state none. The name is found after other bytes too, which is where it
/// stands after a message of a wrong length.
std::optional<std::size_t> read_content_length() {
  constexpr std::string_view name = "content-length:";
  std::size_t length = 0;
  bool has_header = false;
  while (const std::optional<std::string> line = read_header_line()) {
    if (line->empty() && has_header) {
      return length;
    }
    has_header |= !line->empty();
    if (const std::size_t found = line->rfind(name); found != std::string::npos) {
      const std::string_view digits = trimmed(std::string_view(*line).substr(found + name.size()));
      std::from_chars(digits.begin(), digits.end(), length);
    }
  }
  return std::nullopt;
}

Json parse_message(const std::string& text) {
  bool is_too_deep = false;
  const auto keep = [&](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    is_too_deep |= depth > deepest_message;
    return !is_too_deep;
  };
  Json message = Json::parse(text, keep, false);
  return is_too_deep ? Json(Json::value_t::discarded) : std::move(message);
}

} // namespace

Connection::Connection() : output_(fdopen(dup(STDOUT_FILENO), "w")) {
  dup2(STDERR_FILENO, STDOUT_FILENO);
}

Connection::~Connection() { std::fclose(output_); }

std::optional<Json> Connection::receive() {
  while (const std::optional<std::size_t> length = read_content_length()) {
    if (*length == 0 || *length > largest_message) {
      refuse(nullptr, error_codes::unparsable, "expected a Content-Length of 64 MiB at most");
      continue;
    }
    std::string text(*length, '\0');
    if (std::fread(text.data(), 1, text.size(), stdin) < text.size()) {
      break;
    }
    Json message = parse_message(text);
    if (message.is_object()) {
      return message;
    }
    refuse(nullptr, message.is_discarded() ? error_codes::unparsable : error_codes::invalid_request,
           "expected a JSON object that nests 128 deep at most");
  }
  return std::nullopt;
}

void Connection::reply(const Json& id, Json result) {
  send({{"id", id}, {"result", std::move(result)}});
}

void Connection::refuse(const Json& id, int code, const std::string& message) {
  send({{"id", id}, {"error", {{"code", code}, {"message", message}}}});
}

void Connection::notify(const char* method, Json parameters) {
  send({{"method", method}, {"params", std::move(parameters)}});
}

void Connection::request(const char* method, Json parameters) {
  send({{"id", requests_++}, {"method", method}, {"params", std::move(parameters)}});
}

void Connection::send(Json message) {
  message["jsonrpc"] = "2.0";
  const std::string text = message.dump(-1, ' ', false, Json::error_handler_t::replace);
  const std::lock_guard lock(mutex_);
  std::fprintf(output_, "Content-Length: %zu\r\n\r\n%s", text.size(), text.c_str());
  std::fflush(output_);
}

} // namespace quoin::lsp
