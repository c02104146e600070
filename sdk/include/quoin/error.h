#pragma once

#include <quoin/api.h>
#include <quoin/span.h>

#include <exception>
#include <string>
#include <string_view>
#include <vector>

namespace quoin {

enum class Severity : std::uint8_t { Error, Warning };

/// An error or warning. The message starts in lower case and has no full stop.
struct Diagnostic {
  Severity severity = Severity::Error;
  Span span;
  std::string message;
  std::vector<std::string> hints;
  /// The calls, show rules and imports that led here, innermost first.
  std::vector<Spanned<std::string>> trace;
};

/// The one exception that Quoin throws. It holds at least one diagnostic.
///
/// An error without a span takes that of the argument, call or element that was being processed.
class QUOIN_API Error : public std::exception {
public:
  explicit Error(std::string message);
  Error(Span span, std::string message);
  /// Requires at least one.
  explicit Error(std::vector<Diagnostic> diagnostics);

  /// Adds advice on what to do: `throw Error("...").hint("...")`.
  Error&& hint(std::string advice) &&;
  /// Gives `span` to the diagnostics that have none.
  void locate(Span span);

  std::vector<Diagnostic>& diagnostics() { return diagnostics_; }
  const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }
  /// The first diagnostic's message.
  const char* what() const noexcept override;

private:
  std::vector<Diagnostic> diagnostics_;
};

/// Runs `action`, and gives `span` to an error that has none.
template <class F> decltype(auto) at(Span span, F&& action) {
  try {
    return action();
  } catch (Error& error) {
    error.locate(span);
    throw;
  }
}

/// The shortest decimal text that reads back as `number`, without an exponent.
QUOIN_API std::string format_number(double number);

/// Joins text, characters and numbers into a message.
template <class... Parts> std::string concat(const Parts&... parts) {
  std::string result;
  const auto append = [&result]<class Part>(const Part& part) {
    if constexpr (std::is_floating_point_v<Part>) {
      result += format_number(part);
    } else if constexpr (std::is_same_v<Part, char>) {
      result += part;
    } else if constexpr (std::is_integral_v<Part>) {
      result += std::to_string(part);
    } else {
      result += std::string_view(part);
    }
  };
  (append(parts), ...);
  return result;
}

} // namespace quoin
