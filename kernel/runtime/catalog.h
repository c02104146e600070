#pragma once

#include "kernel/runtime/claim.h"
#include "kernel/syntax/edition.h"

#include <quoin/exporter.h>
#include <quoin/source.h>

namespace quoin {

/// The `Library` as the kernel sees it. The host fills it from plugins.
class Catalog : public Library {
public:
  static const Catalog& of(const Library& library) { return static_cast<const Catalog&>(library); }

  /// Throws unless an enabled plugin provides the element. Loads nothing.
  virtual void require_element(const Name& name) const = 0;
  /// Whether any plugin claims this global. Loads nothing.
  virtual bool has_global(std::string_view name) const = 0;
  /// The default show rule for the target of `styles`; null if there is none.
  virtual ShowRule show_rule(const Element& element, const StyleChain& styles) const = 0;
  virtual const GroupingRule& grouping(Id name) const = 0;
  /// The sources' names, in the configured order.
  virtual const std::vector<std::string>& source_names() const = 0;
  virtual Source& source(const std::string& name) const = 0;
  /// Throws if no enabled plugin writes the format.
  virtual Exporter& exporter(const std::string& format) const = 0;
  /// What the enabled plugins claim, without repeats.
  virtual std::vector<std::string> names_of(Claim::Form form) const = 0;
  /// The manual's text on a type or module.
  virtual const char* documentation_of(Id name) const = 0;

  const StyleChain& default_styles() const final { return default_styles_; }

  /// The main file's edition, which decides the switches of layout.
  syntax::Edition layout_edition() const { return layout_edition_; }
  void set_layout_edition(syntax::Edition edition) {
    layout_edition_ = edition;
    forget_styles();
  }

protected:
  /// Drops all that has been derived from style chains.
  void forget_styles() { default_styles_ = StyleChain(*this); }

private:
  StyleChain default_styles_{*this};
  syntax::Edition layout_edition_ = syntax::Edition::Current;
};

} // namespace quoin
