#include "kernel/eval/arguments.h"
#include "kernel/eval/editions.h"
#include "kernel/eval/fields.h"
#include "kernel/eval/mutation.h"
#include "kernel/runtime/listener.h"
#include "kernel/value/function.h"

#include <quoin/library/math.h>
#include <quoin/support/names.h>
#include <quoin/support/spelling.h>
#include <quoin/symbol.h>

namespace quoin::eval {
namespace {

bool is_in_math(Node callee) {
  return callee.is(SyntaxKind::FieldAccess) ? is_in_math(ast::FieldAccess{callee}.target())
                                            : callee.is(SyntaxKind::MathIdent);
}

/// What is written before each argument of a call in an equation, and after the last.
std::vector<Content> joints_of(Node arguments) {
  std::vector<Content> joints(1);
  std::vector<Span> items;
  for (const Node item : ast::items(arguments)) {
    items.push_back(item.span());
  }
  bool is_code = false;
  for (const Node child : arguments.children()) {
    const bool is_item = joints.size() <= items.size() && child.span() == items[joints.size() - 1];
    // A semicolon right after embedded code only ends that.
    if (std::exchange(is_code, child.is(SyntaxKind::Hash) || (is_code && is_item)) &&
        child.is(SyntaxKind::Semicolon)) {
      continue;
    }
    if (is_item) {
      joints.emplace_back();
    } else if (child.is(SyntaxKind::Space)) {
      joints.back() += Content(space::element, child.span());
    } else if (child.is(SyntaxKind::Comma) || child.is(SyntaxKind::Semicolon)) {
      joints.back() += Content::symbol(child.text(), child.span());
    }
  }
  return joints;
}

class AnyCall : public Expr {
protected:
  /// With `runs_last`, the arguments run before `first`, which sees the variables that they define.
  AnyCall(Translator& translator, ast::FuncCall call, Node first, bool runs_last = false)
      : Expr(call.node.span()), first_(runs_last ? nullptr : translator.translate(first)),
        arguments_(translator, call.args()),
        is_of_2022_(translator.edition() == syntax::Edition::Of2022),
        takes_limits_(is_of_2022_ && call.node.first(SyntaxKind::Hash)),
        callee_span_(call.callee().span()), is_in_math_(is_in_math(call.callee())),
        has_trailing_comma_(is_in_math_ && call.has_trailing_comma()) {
    if (is_in_math_ && translator.edition() == syntax::Edition::Current) {
      joints_ = joints_of(call.args());
    }
    if (runs_last) {
      first_ = translator.translate(first);
    }
  }

  /// Evaluates the arguments too.
  Value call_with_arguments(Activation& activation, const Value& callee) const {
    const Closure* closure =
        callee.is(Kind::Func) ? Closure::in(callee.node<Func::Node>()) : nullptr;
    if (closure != nullptr && activation.runtime.listener() == nullptr &&
        arguments_.suit(*closure)) {
      return call_directly(activation, *closure);
    }
    Machine::LentArgs args(activation.runtime.machine(), span);
    arguments_.evaluate(activation, args);
    return invoke(activation, callee, args);
  }

  Value invoke(Activation& activation, const Value& callee, Args& args) const {
    if (!callee.is(Kind::Func)) {
      return invoke_other(activation, callee, args);
    }
    arguments_.gather_rows(args);
    activation.runtime.machine().steps += 2;
    const auto& function = callee.node<Func::Node>();
    Call call{activation.runtime, activation.context, args};
    const Machine::Running running(activation.runtime.machine(), span);
    try {
      const auto run = [&] { return with_span(function.call(call), span); };
      Listener* listener = activation.runtime.listener();
      return listener == nullptr ? run() : listener->call(span, function.name(), args, run);
    } catch (Error& error) {
      error.locate(span);
      suggest_parameter(activation.runtime, error, args, callee.as<Func>());
      trace_call(error, function);
      throw;
    }
  }

  /// The callee, or a method's target.
  ExprPointer first_;
  Arguments arguments_;
  bool is_of_2022_;

private:
  Value call_directly(Activation& activation, const Closure& closure) const {
    Machine& machine = activation.runtime.machine();
    const Machine::Slots slots(machine, closure.routine().slot_count);
    arguments_.evaluate_into(activation, closure, slots.get());
    const Machine::Running running(machine, span);
    try {
      return with_span(
          closure.call_prepared(activation.runtime, activation.context, slots.get(), span), span);
    } catch (Error& error) {
      error.locate(span);
      trace_call(error, closure);
      throw;
    }
  }

  void trace_call(Error& error, const Func::Node& function) const {
    add_trace(error,
              function.name().empty() ? "in this call"
                                      : concat("in this call of `", function.name(), '`'),
              span);
  }

  Value invoke_other(Activation& activation, const Value& callee, Args& args) const {
    if (callee.is(Kind::Type) && &callee.as_type() == constructed_) {
      return invoke(activation, Value(constructor_), args);
    }
    const Library& library = activation.runtime.library();
    if (is_in_math_ && !find_function(callee, library)) {
      return takes_limits_ ? attach_limits(callee, args, library)
                           : show_call(callee, args, library);
    }
    const bool is_collection = callee.is(Kind::Array) || callee.is(Kind::Dict);
    if (is_collection && is_of_2022_) {
      Value collection = callee;
      const Value* item = peek_item(collection, Accessor::At, args);
      return item != nullptr ? *item
                             : at(span, [&] { return item_place(collection, Accessor::At, args); });
    }
    const Value function = require_callee(callee, args, library);
    if (callee.is(Kind::Type)) {
      constructed_ = &callee.as_type();
      constructor_ = function;
    }
    return invoke(activation, function, args);
  }

  Func require_callee(const Value& callee, const Args& args, const Library& library) const {
    try {
      return require_function(callee, library);
    } catch (Error& error) {
      error.locate(callee_span_);
      const bool is_collection = callee.is(Kind::Array) || callee.is(Kind::Dict);
      if (is_collection || callee.is(Kind::Str)) {
        error.diagnostics().front().hints.push_back(
            concat("to get one item, write `.at(", callee.is(Kind::Dict) ? "\"key\"" : "0", ")`"));
      }
      const bool has_key = !args.items.empty() && !args.items.front().value.is(Kind::Content);
      const bool was_callable = (is_collection && has_key) ||
                                (callee.is(Kind::Module) && callee.as<Module>().name() == "math");
      throw was_callable ? hint_at_edition(error, year_of(syntax::Edition::Of2022)) : error;
    }
  }

  /// `#sum(below, above)`.
  Content attach_limits(const Value& callee, Args& args, const Library& library) const {
    Content result = Content(attach::element, span, 3)
                         .with(attach::base, eval::display(callee, callee_span_, library));
    for (const auto* side : {&attach::bottom, &attach::top}) {
      if (const Given<Content> limit = args.eat<Content>()) {
        result.set(*side, limit);
      }
    }
    args.finish();
    return result;
  }

  /// In an equation, what is no function is shown with its arguments in parentheses.
  Content show_call(const Value& callee, Args& args, const Library& library) const {
    Content body = Content::symbol("(", span);
    Arguments::end_rows(args, false);
    const std::vector<Content> parts = args.all<Content>();
    args.finish();
    const bool is_as_written = joints_.size() == parts.size() + 1;
    body += is_as_written ? joints_.front() : Content();
    for (std::size_t index = 0; index < parts.size(); ++index) {
      body += parts[index];
      body += is_as_written                                     ? joints_[index + 1]
              : index + 1 < parts.size() || has_trailing_comma_ ? Content::symbol(",", span)
                                                                : Content();
    }
    body += Content::symbol(")", span);
    return (eval::display(callee, callee_span_, library) +
            Content(lr::element, span).with(lr::body, body))
        .spanned(span);
  }

  bool takes_limits_;
  Span callee_span_;
  bool is_in_math_;
  bool has_trailing_comma_;
  /// Empty before Typst 0.15, which shows only commas.
  std::vector<Content> joints_;
  /// The type that was last called here.
  mutable const Type* constructed_ = nullptr;
  mutable Value constructor_;
};

class PlainCall final : public AnyCall {
public:
  PlainCall(Translator& translator, ast::FuncCall call)
      : AnyCall(translator, call, call.callee()) {}

  Value evaluate(Activation& activation) const override {
    return call_with_arguments(activation, first_->get(activation));
  }

  /// In 2022, calling an array or a dictionary gave its item.
  Value& place(Activation& activation) const override { return item(activation, false); }
  Value& place_for_new_value(Activation& activation) const override {
    return item(activation, true);
  }

private:
  Value& item(Activation& activation, bool may_add) const {
    if (!is_of_2022_) {
      return Expr::place(activation);
    }
    Machine::LentArgs args(activation.runtime.machine(), span);
    arguments_.evaluate(activation, args);
    Value& target = first_->place(activation);
    if (may_add && target.is(Kind::Dict) && args.items.size() == 1 &&
        args.items.front().value.is(Kind::Str) &&
        peek_item(target, Accessor::At, args) == nullptr) {
      edit_dict(target, [&](Dict& dict) { dict.insert(Str::of(args.items.front().value), {}); });
    }
    return at(span, [&]() -> Value& { return item_place(target, Accessor::At, args); });
  }
};

/// Since Typst 0.15, no method that is called in an equation changes a variable.
bool changes_target(ast::FieldAccess access) {
  return find_mutation(access.field().text()) &&
         (!is_in_math(access.node) || year_of(access.node.tree().edition) < year_of_0_15);
}

/// `target.name(..)`: a method of the target's type or element, or else a function in its scope.
class MethodCall final : public AnyCall {
public:
  MethodCall(Translator& translator, ast::FuncCall call, ast::FieldAccess access)
      : AnyCall(translator, call, access.target(), changes_target(access)),
        name_(!is_early(translator.edition())
                  ? Str(access.field().text())
                  : old_library(translator.runtime())
                        .method(year_of(translator.edition()), access.field().text())),
        name_span_(access.field().span()), mutation_(find_mutation(name_)),
        accessor_(find_accessor(name_)), changes_target_(changes_target(access)),
        edition_(translator.edition()) {}

  Value evaluate(Activation& activation) const override {
    if (mutation_ && changes_target_) {
      Machine::LentArgs args(activation.runtime.machine(), span);
      // The arguments come first, since running them could move the place.
      arguments_.evaluate(activation, args);
      Value& target = first_->place(activation);
      if (target.is(Kind::Array) || target.is(Kind::Dict)) {
        return at(span, [&] { return mutate(target, *mutation_, args); });
      }
      return dispatch(activation, target, args);
    }
    Value target = first_->get(activation);
    if (mutation_ && (target.is(Kind::Array) || target.is(Kind::Dict))) {
      throw Error(span, concat('`', name_, "` cannot change a variable from inside an equation"))
          .hint("write `#` before the call");
    }
    if (const std::optional<Value> member =
            target.is(Kind::Module) ? plain_member(target, name_) : std::nullopt) {
      return call_with_arguments(activation, *member);
    }
    Machine::LentArgs args(activation.runtime.machine(), span);
    if (const Value method = accessor_ ? Value() : known_method(target); !method.is_none()) {
      args.push(std::move(target), first_->span);
      arguments_.evaluate(activation, args);
      return invoke(activation, method, args);
    }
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
    Machine::LentArgs args(activation.runtime.machine(), span);
    arguments_.evaluate(activation, args);
    Value& target = first_->place(activation);
    return at(span, [&]() -> Value& { return item_place(target, *accessor_, args); });
  }

private:
  Value dispatch(Activation& activation, Value target, Args& args) const {
    if (target.is(Kind::Type) && (name_ == "with" || name_ == "where")) {
      target = as_element(activation.runtime, std::move(target), first_->span);
    }
    const Value method = at(name_span_, [&] { return find_method(activation.runtime, target); });
    if (!method.is_none()) {
      args.items.insert(args.items.begin(), {first_->span, first_->span, {}, std::move(target)});
      return invoke(activation, method, args);
    }
    if (target.is(Kind::Module) || Cast<Func>::accepts(target)) {
      return invoke(activation, get_field(activation.runtime, target, name_, name_span_, edition_),
                    args);
    }
    Error error = missing_method(target, activation.runtime.library());
    error.locate(name_span_);
    throw hint_at_edition(std::move(error), activation.runtime, target.type().title, name_);
  }

  /// The method of the last call here, if it serves for this target without more ado.
  Value known_method(const Value& target) const {
    const bool serves = cached_method_ && cached_method_->deprecation == nullptr &&
                        !target.is(Kind::Type) && target.type().name == cached_type_;
    return serves ? cached_method_->value : Value();
  }

  /// `none` if there is none.
  Value find_method(Runtime& runtime, const Value& target) const {
    if (target.is(Kind::Module)) {
      return {};
    }
    const Type& type = target.type();
    if (type.name != cached_type_) {
      const Scope* methods = runtime.library().scope_of(type);
      cached_method_ = methods != nullptr ? methods->find(name_) : std::nullopt;
      if (cached_method_ && cached_method_->in_edition(year_of(edition_)) == nullptr) {
        cached_type_ = Id();
        throw too_new(name_, edition_);
      }
      cached_method_ = in_edition(cached_method_, year_of(edition_), runtime.library());
      cached_type_ = type.name;
    }
    if (cached_method_) {
      return cached_method_->deprecation == nullptr
                 ? cached_method_->value
                 : read_binding(runtime, *cached_method_, name_span_);
    }
    const std::optional<Binding> own =
        target.is(Kind::Content)
            ? runtime.library().element(target.node<Content::Node>().element).scope().find(name_)
            : std::nullopt;
    return own ? read_binding(runtime, *own, name_span_) : Value();
  }

  Error missing_method(const Value& target, const Library& library) const {
    const std::string_view owner =
        target.is(Kind::Content) ? library.element(target.node<Content::Node>().element).name()
                                 : target.type().title;
    Error error(concat(owner, " has no method `", name_, '`'));
    if (const std::optional<Binding> field = find_field(target, name_, library, edition_)) {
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
  bool changes_target_;
  syntax::Edition edition_;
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
