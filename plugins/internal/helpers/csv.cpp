#include <quoin/helpers/csv.h>

#include <algorithm>

namespace quoin {

const CsvScanner::Record* CsvScanner::next() {
  offset_ = std::min(text_.find_first_not_of("\r\n", offset_), text_.size());
  if (offset_ == text_.size()) {
    return nullptr;
  }
  record_.start = offset_;
  record_.is_torn = false;
  record_.fields.clear();
  unescaped_.clear();
  do {
    record_.fields.push_back(skip('"') ? quoted_field() : unquoted_field());
  } while (skip(delimiter_));
  record_.end = offset_;
  return &record_;
}

void CsvScanner::resume_after_first_line() {
  offset_ = std::min(text_.find_first_of("\r\n", record_.start), text_.size());
  record_.end = offset_;
}

bool CsvScanner::skip(char wanted) {
  const bool found = offset_ < text_.size() && text_[offset_] == wanted;
  offset_ += found ? 1 : 0;
  return found;
}

std::string_view CsvScanner::unquoted_field() {
  const std::size_t first = offset_;
  while (offset_ < text_.size() && text_[offset_] != delimiter_ && text_[offset_] != '\n' &&
         text_[offset_] != '\r') {
    ++offset_;
  }
  return text_.substr(first, offset_ - first);
}

std::string_view CsvScanner::quoted_field() {
  std::string& content = unescaped_.emplace_back();
  while (true) {
    const std::size_t quote = std::min(text_.find('"', offset_), text_.size());
    content += text_.substr(offset_, quote - offset_);
    offset_ = quote;
    const bool is_closed = skip('"');
    if (!skip('"')) {
      const std::string_view rest = unquoted_field();
      const bool spans_lines = content.find_first_of("\r\n") != std::string::npos;
      record_.is_torn |=
          !is_closed || (spans_lines && rest.find_first_not_of(' ') != std::string_view::npos);
      return content += rest;
    }
    content += '"';
  }
}

} // namespace quoin
