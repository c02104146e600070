#include "sources/values.h"

#include <quoin/error.h>

#include <array>

namespace quoin::plugins {

csl::Text read_doi(std::string_view text) {
  constexpr std::string_view resolver = "doi.org/";
  const std::size_t found = text.starts_with("http") ? text.find(resolver) : std::string_view::npos;
  text.remove_prefix(found != std::string_view::npos ? found + resolver.size() : 0);
  return csl::plain_run(std::string(text), csl::Run::Kind::Kept);
}

csl::Text read_address(std::string_view text) {
  const std::size_t host = text.starts_with("http") ? text.find("://") : std::string_view::npos;
  const bool lacks_path = host != std::string_view::npos &&
                          text.find_first_of("/?#", host + 3) == std::string_view::npos;
  return csl::plain_run(concat(text, lacks_path ? "/" : ""), csl::Run::Kind::Kept);
}

csl::Text read_language(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, const char*>, 18> codes{{{"american", "en-US"},
                                                                            {"australian", "en-AU"},
                                                                            {"british", "en-GB"},
                                                                            {"canadian", "en-CA"},
                                                                            {"english", "en"},
                                                                            {"ukenglish", "en-GB"},
                                                                            {"usenglish", "en-US"},
                                                                            {"chinese", "zh"},
                                                                            {"dutch", "nl"},
                                                                            {"french", "fr"},
                                                                            {"german", "de"},
                                                                            {"ngerman", "de"},
                                                                            {"italian", "it"},
                                                                            {"japanese", "ja"},
                                                                            {"polish", "pl"},
                                                                            {"portuguese", "pt"},
                                                                            {"russian", "ru"},
                                                                            {"spanish", "es"}}};
  const std::string name = ascii_lowercase(text);
  const auto* known =
      std::ranges::find_if(codes, [&](const auto& code) { return code.first == name; });
  return csl::plain_run(std::string(known != codes.end() ? known->second : text));
}

bool is_name_suffix(std::string_view text) {
  constexpr std::array<std::string_view, 7> suffixes{"Jr", "Jr.", "Sr", "Sr.", "II", "III", "IV"};
  return std::ranges::find(suffixes, text) != suffixes.end();
}

} // namespace quoin::plugins
