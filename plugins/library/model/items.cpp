#include "items.h"
#include <quoin/support/names.h>

namespace quoin::plugins {

GroupingRule item_grouping(Name list, decltype(GroupingRule::finish) finish) {
  return {.name = list,
          .spans_parbreaks = true,
          .interrupted_by = {list, align::element},
          .finish = finish};
}

Content gather_items(Id list, std::span<const Realized> members, const StyleChain& trunk,
                     std::initializer_list<Id> fields) {
  Array items;
  bool is_tight = true;
  for (const Realized& member : members) {
    is_tight &= !member.content.is(parbreak::element);
    if (member.content.is(parbreak::element) || member.content.is(space::element)) {
      continue;
    }
    Content item = member.content;
    for (const Id field :
         member.styles.depth() > trunk.depth() ? fields : std::initializer_list<Id>()) {
      item.set_stored(
          field, item.get_stored(field).as<Content>().styled(member.styles.suffix(trunk.depth())));
    }
    items.push(std::move(item));
  }
  return Content(list, first_span(members), 2)
      .with(list::tight, is_tight)
      .with(list::children, std::move(items));
}

Length item_gutter(const Content& list, const StyleChain& styles) {
  return list.get(list::spacing, styles)
      .value_or(styles.get(list.get(list::tight, styles) ? par::leading : par::spacing));
}

Content attach_if_tight(Content shown, const Content& list, const StyleChain& styles) {
  return list.get(list::tight, styles)
             ? weak_gap(item_gutter(list, styles)).with(v::attach, true) + shown
             : std::move(shown);
}

void warn_of_pairs(Call& call, FieldWriter& /*writer*/) {
  for (const Argument& argument : call.args.items) {
    if (!argument.is_named() && argument.value.is(Kind::Array) &&
        argument.value.as<Array>().size() == 2 && is_since_0_15(call)) {
      call.engine.warn(argument.span, "an array in place of an item is deprecated",
                       {"write `enum.item(number)[body]` or `terms.item[term][description]`"});
    }
  }
}

} // namespace quoin::plugins
