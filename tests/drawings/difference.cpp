#include "tests/drawings/difference.h"

#include <quoin/helpers/web_text.h>

#include <cmath>
#include <numbers>
#include <set>
#include <sstream>

namespace quoin::testing {
namespace {

/// The lines of each page, of which the first gives its size.
using Sheets = std::vector<std::vector<std::string>>;

Sheets split_into_sheets(const std::string& summary) {
  Sheets sheets;
  std::istringstream lines(summary);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("page ") || sheets.empty()) {
      sheets.emplace_back();
    }
    sheets.back().push_back(line);
  }
  return sheets;
}

std::string sketch_text(const std::string& line, const char* color) {
  std::istringstream words(line);
  std::string word;
  double x = 0;
  double y = 0;
  double end_x = 0;
  double end_y = 0;
  double size = 0;
  words >> word >> x >> y >> end_x >> end_y >> word >> size;
  std::size_t text_start = 0;
  for (int bar = 0; bar < 3; ++bar) {
    text_start = line.find('|', text_start) + 1;
  }
  return concat("<text transform='translate(", x, ' ', y, ") rotate(",
                std::atan2(end_y - y, end_x - x) * 180 / std::numbers::pi, ")' font-size='", size,
                "' textLength='", std::hypot(end_x - x, end_y - y), "' fill='", color,
                "' lengthAdjust='spacingAndGlyphs'>", escape_markup(line.substr(text_start)),
                "</text>\n");
}

std::string sketch(const std::string& line, const char* color) {
  if (line.starts_with("text ")) {
    return sketch_text(line, color);
  }
  const std::size_t start = line.find(' ');
  std::string path = line.substr(start, line.find('|') - start);
  if (line.starts_with("page ")) {
    std::istringstream size(path);
    std::string width;
    std::string height;
    size >> width >> height;
    path = concat("M 0 0 H ", width, " V ", height, " H 0 Z");
  }
  return concat("<path d='", path, "' fill='none' stroke-width='0.4' stroke='", color, "'/>\n");
}

class Comparison {
public:
  void add_sheet(const std::vector<std::string>& stored, const std::vector<std::string>& found) {
    ++page_;
    bottom_ = top_;
    std::multiset<std::string> unmatched(stored.begin(), stored.end());
    body_ += concat("<g opacity='0.8' transform='translate(", margin, ' ', top_, ")'>\n");
    std::vector<std::string> added;
    for (const std::string& line : found) {
      if (const auto same = unmatched.find(line); same != unmatched.end()) {
        unmatched.erase(same);
        draw(line, "#bbb");
      } else {
        added.push_back(line);
      }
    }
    for (const std::string& line : stored) {
      if (unmatched.contains(line)) {
        report('-', line, "#e00");
      }
    }
    for (const std::string& line : added) {
      report('+', line, "#0a0");
    }
    body_ += "</g>\n";
    top_ = bottom_ + margin;
  }

  Difference finish() const {
    return {lines_.empty() ? "only the order of the operations differs\n" : lines_,
            concat("<svg xmlns='http://www.w3.org/2000/svg' font-family='serif' viewBox='0 0 ",
                   width_ + 2 * margin, ' ', top_,
                   "'>\n<rect width='100%' height='100%' fill='white'/>\n", body_, "</svg>\n")};
  }

private:
  static constexpr double margin = 10;
  static constexpr std::size_t most_lines = 12;

  void draw(const std::string& line, const char* color) {
    body_ += sketch(line, color);
    if (line.starts_with("page ")) {
      double width = 0;
      double height = 0;
      std::istringstream(line.substr(line.find(' '))) >> width >> height;
      width_ = std::max(width_, width);
      bottom_ = std::max(bottom_, top_ + height);
    }
  }

  void report(char sign, const std::string& line, const char* color) {
    draw(line, color);
    if (++reported_ <= most_lines) {
      lines_ += concat("page ", page_, ": ", sign, ' ', line, '\n');
    }
  }

  std::string lines_;
  std::string body_;
  std::size_t reported_ = 0;
  std::size_t page_ = 0;
  double top_ = margin;
  double bottom_ = margin;
  double width_ = 0;
};

} // namespace

Difference compare_drawings(const std::string& stored, const std::string& found) {
  Sheets before = split_into_sheets(stored);
  Sheets after = split_into_sheets(found);
  const std::size_t count = std::max(before.size(), after.size());
  before.resize(count);
  after.resize(count);
  Comparison comparison;
  for (std::size_t index = 0; index < count; ++index) {
    comparison.add_sheet(before[index], after[index]);
  }
  return comparison.finish();
}

} // namespace quoin::testing
