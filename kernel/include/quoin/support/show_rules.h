#pragma once

#include <quoin/content.h>
#include <quoin/function.h>
#include <quoin/selector.h>

/// For layouts that skip realizing their inner elements where no show rule could tell.
namespace quoin {

/// The styles of `show selector: transformation`.
QUOIN_API Styles make_show_rule(Selector selector, Func transformation, Span span);

/// Whether a show rule in force names this element.
QUOIN_API bool has_rule_for(Id element, const StyleChain& styles);
/// False only if no show rule in force picks `content`, wherever it stands.
QUOIN_API bool may_be_picked(const Content& content, const StyleChain& styles);

/// The styles by which `within` knows that content is inside of a realized element, for content of
/// that element which is laid out elsewhere.
QUOIN_API Styles ancestry_of(const Content& realized);

} // namespace quoin
