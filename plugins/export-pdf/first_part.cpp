#include "first_part.h"

#include "tokens.h"

#include <charconv>

namespace quoin::plugins::pdf {
namespace {

constexpr double largest_real = 32'767;
constexpr std::size_t largest_dictionary = 4095;

std::optional<double> number_in(std::string_view token) {
  double number = 0;
  return std::from_chars(token.begin(), token.end(), number).ptr == token.end()
             ? std::optional(number)
             : std::nullopt;
}

bool is_transparency(std::string_view key, std::string_view value) {
  return (key == "/SMask" && value != "/None") || (key == "/S" && value == "/Transparency") ||
         (key == "/BM" && value != "/Normal" && value != "/Compatible") ||
         ((key == "/ca" || key == "/CA") && number_in(value).value_or(1) != 1);
}

} // namespace

void FirstPartInspector::inspect(std::string_view syntax) {
  // For each array or dictionary that is open, how many values it has so far.
  std::vector<std::size_t> counts{0};
  std::string_view before;
  for (std::string_view token; !(token = take_token(syntax)).empty(); before = token) {
    check_token(before, token);
    if ((token == "]" || token == ">>") && counts.size() > 1) {
      check_size(token, counts.back());
      counts.pop_back();
    } else if (token == "R") {
      --counts.back();
    } else {
      ++counts.back();
      counts.resize(counts.size() + (token == "[" || token == "<<" ? 1 : 0));
    }
  }
}

void FirstPartInspector::check_token(std::string_view before, std::string_view token) {
  if (is_transparency(before, token)) {
    standards_.forbid_if_archival({}, "transparency",
                                  "use opaque colours and pictures, or PDF/A-2 or later");
  }
  if (token.find('.') != std::string_view::npos &&
      std::fabs(number_in(token).value_or(0)) > largest_real &&
      !std::exchange(has_found_large_number_, true)) {
    standards_.forbid_if_archival({}, concat("lengths or other numbers beyond ", largest_real),
                                  "use PDF/A-2 or later");
  }
}

void FirstPartInspector::check_size(std::string_view closing, std::size_t items) {
  if (items > (closing == "]" ? longest_old_array : 2 * largest_dictionary)) {
    standards_.forbid_if_archival({}, "a document with so many pages, notes, labels or pictures",
                                  "use PDF/A-2 or later");
  }
}

} // namespace quoin::plugins::pdf
