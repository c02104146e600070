#include <quoin/content.h>
#include <quoin/function.h>
#include <quoin/limits.h>
#include <quoin/support/extent.h>

namespace quoin {
namespace {

void count_parts(const Value& value, int depth, std::size_t& count) {
  if (depth > limits::data_depth) {
    throw Error(
        concat("the value is nested deeper than the limit of ", limits::data_depth, " levels"));
  }
  if (++count > limits::data_alias_expansion) {
    throw Error(concat("written out, the value would have more than the limit of ",
                       limits::data_alias_expansion, " parts"));
  }
  const auto count_all = [&](const auto& holders, auto part_of) {
    for (const auto& holder : holders) {
      count_parts(std::invoke(part_of, holder), depth + 1, count);
    }
  };
  if (value.is(Kind::Array)) {
    count_all(value.as<Array>(), std::identity());
  } else if (value.is(Kind::Dict)) {
    count_all(value.as<Dict>(), &Dict::Entry::value);
  } else if (value.is(Kind::Content)) {
    count_all(value.as<Content>().slots(), &Content::Slot::value);
  } else if (const Args* arguments = unbox<Args>(value)) {
    count_all(arguments->items, &Argument::value);
  }
}

} // namespace

void check_extent(const Value& value) {
  std::size_t count = 0;
  count_parts(value, 0, count);
}

} // namespace quoin
