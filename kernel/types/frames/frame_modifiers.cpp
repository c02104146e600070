#include <quoin/library/layout.h>
#include <quoin/library/model.h>

namespace quoin {

FrameModifiers FrameModifiers::in(const StyleChain& styles) {
  FrameModifiers modifiers;
  if (styles.has(link::element, link::current.name)) {
    modifiers.link = styles.get(link::current).destination;
  }
  modifiers.hidden = styles.has(hide::element, hide::hidden.name) && styles.get(hide::hidden);
  return modifiers;
}

void FrameModifiers::apply(Frame& frame, const Sides<Abs>& link_outset) const {
  if (hidden) {
    frame.hide();
  } else if (link) {
    frame.push({-link_outset.left, -link_outset.top},
               LinkItem{*link, frame.size() + link_outset.sum_by_axis()});
  }
}

Fragment FrameModifiers::around(const StyleChain& styles,
                                Callback<Fragment(const StyleChain&)> layout) {
  const FrameModifiers modifiers = in(styles);
  Fragment fragment = modifiers.link ? layout(styles.with(link::current, {})) : layout(styles);
  for (Frame& frame : fragment) {
    modifiers.apply(frame);
  }
  return fragment;
}

} // namespace quoin
