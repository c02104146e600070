#include "kernel/analysis/tracer.h"
#include "kernel/eval/arguments.h"
#include "kernel/eval/fields.h"
#include "kernel/eval/mutation.h"
#include "kernel/value/function.h"

#include <quoin/draft/spelling.h>
#include <quoin/library/math.h>
#include <quoin/symbol.h>

namespace quoin::eval {
namespace {

bool is_in_math(Node callee) {
  return callee.is(SyntaxKind::FieldAccess) ? is_in_math(ast::FieldAccess{callee}.target())
                                            : callee.is(SyntaxKind::MathIdent);
}

class AnyCall : public Expr {
protected:
  AnyCall(Translator& translator, ast::FuncCall call, Node first)
      : Expr(call.node.span()), first_(translator.translate(first)),
        arguments_(translator, call.args()), callee_span_(call.callee().span()),
        is_in_math_(is_in_math(call.callee())),
        has_trailing_comma_(is_in_math_ && call.has_trailing_comma()) {}

  Value invoke(Activation& activation, const Value& callee, Args& args) const {
    if (!callee.is(Kind::Func)) {
      return invoke_other(activation, callee, args);
    }
    const auto& function = callee.node<Func::Node>();
    Call call{activation.session, activation.context, args};
    try {
      const auto run = [&] { return with_span(function.call(call), span); };
      Tracer* tracer = activation.session.tracer;
      return tracer == nullptr ? run() : tracer->call(span, function.name(), args, run);
    } catch (Error& error) {
      error.locate(span);
      suggest_parameter(error, args, callee.as<Func>());
      add_trace(error,
                function.name().empty() ? "in this call"
                                        : concat("in this call of `", function.name(), '`'),
                span);
      throw;
    }
  }

  /// The callee, or a method's target.
  ExprPointer first_;
  Arguments arguments_;

private:
  Value invoke_other(Activation& activation, const Value& callee, Args& args) const {
    const Library& library = activation.session.library();
    if (is_in_math_ && !find_function(callee, library)) {
      return show_call(callee, args, library);
    }
    return invoke(activation, at(callee_span_, [&] { return require_function(callee, library); }),
                  args);
  }

  /// In an equation, what is no function is shown with its arguments in parentheses.
  Content show_call(const Value& callee, Args& args, const Library& library) const {
    Content body = Content::symbol("(", span);
    const std::vector<Content> parts = args.all<Content>();
    args.finish();
    for (const Content& part : parts) {
      body += part;
      if (&part != &parts.back() || has_trailing_comma_) {
        body += Content::symbol(",", span);
      }
    }
    body += Content::symbol(")", span);
    return (eval::display(callee, callee_span_, library) +
            Content(lr::element, span).with(lr::body, body))
        .spanned(span);
  }

  Span callee_span_;
  bool is_in_math_;
  bool has_trailing_comma_;
};

class PlainCall final : public AnyCall {
public:
  PlainCall(Translator& translator, ast::FuncCall call)
      : AnyCall(translator, call, call.callee()) {}

  Value evaluate(Activation& activation) const override {
    const Value callee = first_->evaluate(activation);
    Machine::LentArgs args(activation.session.machine(), span);
    arguments_.evaluate(activation, args);
    return invoke(activation, callee, args);
  }
};

/// `target.name(..)`: a method of the target's type or element, or else a function in its scope.
class MethodCall final : public AnyCall {
public:
  MethodCall(Translator& translator, ast::FuncCall call, ast::FieldAccess access)
      : AnyCall(translator, call, access.target()), name_(access.field().text()),
        name_span_(access.field().span()), mutation_(find_mutation(name_)),
        accessor_(find_accessor(name_)) {}

  Value evaluate(Activation& activation) const override {
    Machine::LentArgs args(activation.session.machine(), span);
    if (mutation_) {
      // The arguments come first, since running them could move the place.
      arguments_.evaluate(activation, args);
      Value& target = first_->place(activation);
      if (target.is(Kind::Array) || target.is(Kind::Dict)) {
        return at(span, [&] { return mutate(target, *mutation_, args); });
      }
      return dispatch(activation, target, args);
    }
    Value target = first_->evaluate(activation);
    arguments_.evaluate(activation, args);
    if (const Value* item = accessor_ ? peek_item(target, *accessor_, args) : nullptr) {
      return with_span(*item, span);
    }
    return dispatch(activation, std::move(target), args);
  }

  Value& place(Activation& activation) const override {
    if (!accessor_) {
      return Expr::place(activation);
    }
    Machine::LentArgs args(activation.session.machine(), span);
    arguments_.evaluate(activation, args);
    Value& target = first_->place(activation);
    return at(span, [&]() -> Value& { return item_place(target, *accessor_, args); });
  }

private:
  Value dispatch(Activation& activation, Value target, Args& args) const {
    const Value method = at(name_span_, [&] { return find_method(activation.session, target); });
    if (!method.is_none()) {
      args.items.insert(args.items.begin(), {first_->span, first_->span, {}, std::move(target)});
      return invoke(activation, method, args);
    }
    if (target.is(Kind::Module) || Cast<Func>::accepts(target)) {
      return invoke(activation, get_field(activation.session, target, name_, name_span_), args);
    }
    Error error = missing_method(target, activation.session.library());
    error.locate(name_span_);
    throw error;
  }

  /// `none` if there is none.
  Value find_method(Session& session, const Value& target) const {
    if (target.is(Kind::Module)) {
      return {};
    }
    const Type& type = target.type();
    if (type.name != cached_type_) {
      const Scope* methods = session.library().scope_of(type);
      cached_method_ = methods != nullptr ? methods->find(name_) : std::nullopt;
      cached_type_ = type.name;
    }
    if (cached_method_) {
      return cached_method_->deprecation == nullptr
                 ? cached_method_->value
                 : read_binding(session, *cached_method_, name_span_);
    }
    const std::optional<Binding> own =
        target.is(Kind::Content)
            ? session.library().element(target.node<Content::Node>().element).scope().find(name_)
            : std::nullopt;
    return own ? read_binding(session, *own, name_span_) : Value();
  }

  Error missing_method(const Value& target, const Library& library) const {
    const std::string_view owner =
        target.is(Kind::Content) ? library.element(target.node<Content::Node>().element).name()
                                 : target.type().title;
    Error error(concat(owner, " has no method `", name_, '`'));
    if (const std::optional<Binding> field = find_field(target, name_, library)) {
      return std::move(error).hint(
          field->value.is(Kind::Func)
              ? concat("to call the function in that field, write `(value.", name_, ")(..)`")
              : concat("it is a field: write `.", name_, "` without parentheses"));
    }
    const Scope* methods = library.scope_of(target.type());
    return methods != nullptr ? suggest(std::move(error), name_, member_names(*methods)) : error;
  }

  Str name_;
  Span name_span_;
  std::optional<Mutation> mutation_;
  std::optional<Accessor> accessor_;
  /// The type that the last call here was on, and its method.
  mutable Id cached_type_;
  mutable std::optional<Binding> cached_method_;
};

} // namespace

ExprPointer translate_call(Translator& translator, ast::FuncCall call) {
  if (call.callee().is(SyntaxKind::FieldAccess)) {
    return std::make_unique<MethodCall>(translator, call, ast::FieldAccess{call.callee()});
  }
  return std::make_unique<PlainCall>(translator, call);
}

} // namespace quoin::eval
