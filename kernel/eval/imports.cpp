#include "kernel/eval/fields.h"
#include "kernel/eval/modules.h"
#include "kernel/eval/translator.h"

#include <quoin/support/packages.h>
#include <quoin/support/spelling.h>
#include <quoin/unicode.h>

namespace quoin::eval {
namespace {

bool names_file(const Value& source) {
  return source.is(Kind::Str) || unbox<FilePath>(source) != nullptr;
}

class Import final : public Expr {
public:
  Import(Translator& translator, ast::ModuleImport import)
      : Expr(import.node.span()), source_(translator.translate(import.source())),
        edition_(translator.edition()) {
    const Node source = import.source();
    const Node new_name = import.new_name();
    if (new_name) {
      own_slot_ = translator.declare(new_name.text());
      if (source.is(SyntaxKind::Ident) && source.text() == new_name.text()) {
        warnings_.push_back(
            {"this renames the import to the name that it already has", new_name.span()});
      }
    } else if (!import.has_imports()) {
      bind_implied_name(translator, source);
    }
    if (import.is_wildcard()) {
      wildcard_slot_ = translator.declare_wildcard();
    }
    for (const ast::ImportItem& written : import.imports()) {
      Item& item = items_.emplace_back(Item{{}, translator.declare(written.name.text())});
      for (const Node part : written.path) {
        item.path.push_back({part.text(), part.span()});
      }
      if (written.is_renamed && written.name.text() == written.path.back().text()) {
        warnings_.push_back(
            {"this renames the import to the name that it already has", written.name.span()});
      }
    }
  }

  Value evaluate(Activation& activation) const override {
    Runtime& runtime = activation.runtime;
    Value source = source_->evaluate(activation);
    if (names_file(source)) {
      source = import_module(runtime, source, source_->span, edition_);
      if (is_named_after_variable_) {
        throw Error(source_->span, "the name of this import is not known before it runs")
            .hint("name it with `as`");
      }
    }
    at(source_->span, [&] { require_importable(source); });
    if (namelessness_ != nullptr) {
      throw Error(source_->span, namelessness_).hint("name it with `as`");
    }
    for (const auto& [text, where] : warnings_) {
      runtime.warn(where, text);
    }
    for (const std::optional<std::uint32_t> slot : {own_slot_, wildcard_slot_}) {
      if (slot) {
        activation.slots[*slot] = source;
      }
    }
    for (const Item& item : items_) {
      activation.slots[item.slot] = follow(runtime, source, item);
    }
    return {};
  }

private:
  struct Item {
    std::vector<Spanned<Str>> path;
    std::uint32_t slot = 0;
  };

  void bind_implied_name(Translator& translator, Node source) {
    if (const std::optional<Str> name = implied_name(source)) {
      own_slot_ = translator.declare(*name);
      is_named_after_variable_ = !source.is(SyntaxKind::Str);
    } else {
      namelessness_ = source.is(SyntaxKind::Str)
                          ? "the file's name cannot be the name of a variable"
                          : "the name of this import is not known before it runs";
    }
    if (source.is(SyntaxKind::Ident)) {
      warnings_.push_back({"this import has no effect", source.span()});
    }
  }

  static void require_importable(const Value& source) {
    if (source.is(Kind::Func) && source.node<Func::Node>().scope() == nullptr) {
      throw Error("a function that a document defines has nothing to import");
    }
    if (!source.is(Kind::Func) && !source.is(Kind::Module) && !source.is(Kind::Type)) {
      throw Error(concat("expected a path, a module, a function or a type to import from, found ",
                         source.type().title));
    }
  }

  Value follow(Runtime& runtime, Value value, const Item& item) const {
    for (const auto& [name, where] : item.path) {
      const Scope* scope = scope_of(value, runtime.library());
      const std::optional<Binding> binding = find_member(value, name, runtime.library(), edition_);
      if (!binding) {
        throw suggest(Error(where, concat("there is no `", name, "` to import")), name,
                      scope != nullptr ? member_names(*scope) : std::vector<std::string>());
      }
      value = read_binding(runtime, *binding, where);
      if (&name != &item.path.back().value) {
        at(where, [&] { require_importable(value); });
      }
    }
    return value;
  }

  ExprPointer source_;
  syntax::Edition edition_;
  std::optional<std::uint32_t> own_slot_;
  std::optional<std::uint32_t> wildcard_slot_;
  std::vector<Item> items_;
  std::vector<Spanned<const char*>> warnings_;
  /// Why it needs a name that it was not given.
  const char* namelessness_ = nullptr;
  bool is_named_after_variable_ = false;
};

class Include final : public Expr {
public:
  Include(Translator& translator, Node node)
      : Expr(node.span()), source_(translator.translate(ast::operand(node))),
        edition_(translator.edition()) {}

  Value evaluate(Activation& activation) const override {
    Value source = source_->evaluate(activation);
    if (names_file(source)) {
      source = import_module(activation.runtime, source, source_->span, edition_);
    } else if (!source.is(Kind::Module)) {
      throw Error(source_->span,
                  concat("expected a path or a module to include, found ", source.type().title));
    }
    return eval::display(source, span, activation.runtime.library());
  }

private:
  ExprPointer source_;
  syntax::Edition edition_;
};

} // namespace

ExprPointer translate_import(Translator& translator, ast::ModuleImport import) {
  return std::make_unique<Import>(translator, import);
}

ExprPointer translate_include(Translator& translator, Node node) {
  return std::make_unique<Include>(translator, node);
}

} // namespace quoin::eval
