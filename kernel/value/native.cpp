#include "kernel/value/native.h"

#include "kernel/value/plugin_guard.h"

namespace quoin {
namespace {

Parameter parse_parameter(std::string_view text) {
  text.remove_prefix(text.find_first_not_of(' '));
  if (text.starts_with("..")) {
    return {text.substr(2), Parameter::Form::Variadic};
  }
  const std::size_t mark = text.find_first_of(":?");
  if (mark == std::string_view::npos) {
    return {text, Parameter::Form::Required};
  }
  return {text.substr(0, mark),
          text[mark] == ':' ? Parameter::Form::Named : Parameter::Form::Optional};
}

/// A named parameter may show its default, which may hold commas in brackets or quotes.
std::vector<Parameter> parse_signature(std::string_view signature) {
  std::vector<Parameter> parameters;
  std::size_t start = signature.find('(') + 1;
  int depth = 0;
  bool quoted = false;
  for (std::size_t index = start; index < signature.size(); ++index) {
    const char letter = signature[index];
    quoted ^= letter == '"';
    if (quoted) {
      continue;
    }
    if (depth == 0 && (letter == ',' || letter == ')') && index > start) {
      parameters.push_back(parse_parameter(signature.substr(start, index - start)));
      start = index + 1;
    }
    depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
  }
  return parameters;
}

} // namespace

Native::operator Func() const { return Func(make_ref<NativeFunction>(*this)); }

const Native* native_of(const Func::Node& function) {
  const auto* native = dynamic_cast<const NativeFunction*>(&function);
  return native != nullptr ? &native->declaration() : nullptr;
}

std::string_view Native::name() const {
  const std::string_view whole = signature;
  return whole.substr(0, whole.find('('));
}

Value NativeFunction::call(Call& call) const {
  const Parameter* first = parameters_ ? parameters_->data() : parameters().data();
  Value result =
      guard_plugin(native_.body_, [&] { return native_.invoke_(native_.body_, call, first); });
  call.args.finish();
  return result;
}

std::span<const Parameter> NativeFunction::parameters() const {
  if (!parameters_) {
    parameters_ = parse_signature(native_.signature);
  }
  return *parameters_;
}

const Scope* NativeFunction::scope() const { return &members(); }

Scope& NativeFunction::members() const {
  if (!members_) {
    members_ = std::make_unique<Scope>();
  }
  return *members_;
}

} // namespace quoin
