// Uses libcbor's streaming layer, which reserves no memory for the sizes that the data claims.

#include "formats.h"

#include <quoin/unicode.h>

#include <cbor.h>

namespace quoin::plugins {
namespace {

/// What one step of the decoder found.
struct CborItem {
  enum class Form : std::uint8_t { Scalar, Bytes, Text, Array, Map, Tag, Break };

  Form form = Form::Scalar;
  Value scalar;
  /// A count of items, or a tag; nothing where a break ends the item.
  std::optional<std::uint64_t> number;
  std::string_view payload;
};

using CborForm = CborItem::Form;

Value whole_or_float(__int128 number) {
  return number == static_cast<std::int64_t>(number) ? Value(static_cast<std::int64_t>(number))
                                                     : Value(static_cast<double>(number));
}

cbor_callbacks make_callbacks() {
  static constexpr auto item = [](void* target) -> CborItem& {
    return *static_cast<CborItem*>(target);
  };
  const auto positive = [](void* target, auto number) {
    item(target).scalar = whole_or_float(number);
  };
  const auto negative = [](void* target, auto number) {
    item(target).scalar = whole_or_float(-1 - __int128{number});
  };
  const auto real = [](void* target, auto number) { item(target).scalar = double{number}; };
  cbor_callbacks on = cbor_empty_callbacks;
  std::tie(on.uint8, on.uint16, on.uint32, on.uint64) =
      std::tie(positive, positive, positive, positive);
  std::tie(on.negint8, on.negint16, on.negint32, on.negint64) =
      std::tie(negative, negative, negative, negative);
  std::tie(on.float2, on.float4, on.float8) = std::tie(real, real, real);
  on.boolean = [](void* target, bool truth) { item(target).scalar = truth; };
  on.byte_string = [](void* target, cbor_data data, std::size_t size) {
    item(target) = {CborForm::Bytes, {}, size, {reinterpret_cast<const char*>(data), size}};
  };
  on.string = [](void* target, cbor_data data, std::size_t size) {
    item(target) = {CborForm::Text, {}, size, {reinterpret_cast<const char*>(data), size}};
  };
  on.array_start = [](void* target, std::size_t size) {
    item(target) = {CborForm::Array, {}, size, {}};
  };
  on.map_start = [](void* target, std::size_t size) {
    item(target) = {CborForm::Map, {}, size, {}};
  };
  on.tag = [](void* target, std::uint64_t tag) { item(target) = {CborForm::Tag, {}, tag, {}}; };
  on.byte_string_start = [](void* target) { item(target).form = CborForm::Bytes; };
  on.string_start = [](void* target) { item(target).form = CborForm::Text; };
  on.indef_array_start = [](void* target) { item(target).form = CborForm::Array; };
  on.indef_map_start = [](void* target) { item(target).form = CborForm::Map; };
  on.indef_break = [](void* target) { item(target).form = CborForm::Break; };
  return on;
}

class CborReader {
public:
  /// With an engine, it makes typed values.
  explicit CborReader(const Bytes& data, Engine* engine = nullptr) : data_(data), engine_(engine) {}

  Value read() {
    add(next());
    return builder_.result();
  }

private:
  [[noreturn]] void fail(const char* reason) const {
    throw Error(concat("this is not valid CBOR: ", reason, " at byte ", offset_));
  }

  CborItem next() {
    CborItem item;
    const std::size_t left = data_.size() - offset_;
    const cbor_decoder_result result =
        left > 0 ? cbor_stream_decode(data_.data() + offset_, left, &callbacks_, &item)
                 : cbor_decoder_result{0, CBOR_DECODER_NEDATA, 0};
    if (result.status != CBOR_DECODER_FINISHED || item.payload.size() > left) {
      fail(result.status == CBOR_DECODER_NEDATA ? "it ends early" : "an item is malformed");
    }
    offset_ += result.read;
    return item;
  }

  void add(const CborItem& item) {
    switch (item.form) {
    case CborForm::Scalar: builder_.add(item.scalar); break;
    case CborForm::Bytes: builder_.add(Bytes(content_of(item))); break;
    case CborForm::Text: add_text(content_of(item)); break;
    case CborForm::Array:
    case CborForm::Map: add_collection(item); break;
    case CborForm::Tag:
      engine_ != nullptr&& item.number == object_tag ? add_object() : add_big_integer(item);
      break;
    case CborForm::Break: fail("a break ends nothing");
    }
  }

  std::string content_of(const CborItem& item) {
    std::string content(item.payload);
    for (CborItem piece; !item.number && (piece = next()).form != CborForm::Break;) {
      if (piece.form != item.form || !piece.number) {
        fail("a string has a piece of another type");
      }
      content += piece.payload;
    }
    return content;
  }

  void add_text(const std::string& text) {
    if (find_invalid_utf8(text)) {
      fail("a string is not UTF-8");
    }
    builder_.add(text);
  }

  void add_collection(const CborItem& collection) {
    const bool is_map = collection.form == CborForm::Map;
    builder_.open(is_map ? Kind::Dict : Kind::Array);
    for (std::uint64_t count = 0; count != collection.number; ++count) {
      const CborItem item = next();
      if (!collection.number && item.form == CborForm::Break) {
        break;
      }
      add(item);
      if (is_map) {
        add(next());
      }
    }
    builder_.close();
  }

  void add_object() {
    CborReader inner(data_);
    inner.offset_ = offset_;
    const auto parts = cast<Array>(inner.read());
    offset_ = inner.offset_;
    const Str type = parts.size() == 2 ? cast<Str>(parts[0]) : Str();
    if (type != "datetime" && type != "duration" && type != "decimal") {
      fail("tag 27 names no type of input");
    }
    const std::string call = concat(type, parts[1].is(Kind::Dict) ? "(..given)" : "(given)");
    builder_.add(engine_->evaluate(call, SyntaxMode::Code, {}, Dict::of({{"given", parts[1]}})));
  }

  void add_big_integer(const CborItem& tag) {
    const bool is_negative = tag.number == 3U;
    const CborItem digits = next();
    if ((tag.number != 2U && !is_negative) || digits.form != CborForm::Bytes) {
      throw Error(concat("the CBOR tag ", tag.number.value_or(0), " has no meaning here"));
    }
    // The precision of a long double covers every integer of 64 bits.
    long double number = 0;
    for (const char byte : content_of(digits)) {
      number = number * 256 + static_cast<unsigned char>(byte);
    }
    number = is_negative ? -1 - number : number;
    builder_.add(std::fabs(number) < 0x1p64L ? whole_or_float(static_cast<__int128>(number))
                                             : Value(static_cast<double>(number)));
  }

  static constexpr std::uint64_t object_tag = 27;

  const Bytes& data_;
  Engine* engine_;
  const cbor_callbacks callbacks_ = make_callbacks();
  std::size_t offset_ = 0;
  ValueBuilder builder_;
};

struct CborWriter {
  std::string bytes;

  template <class F, class... Details> void put(F encode, Details... details) {
    std::array<unsigned char, 9> head{};
    const std::size_t size = encode(details..., head.data(), head.size());
    bytes.append(head.begin(), head.begin() + size);
  }

  /// Takes the shortest form that loses nothing.
  void write_float(double number) {
    const auto single = static_cast<float>(number);
    const bool fits_half = std::fabs(single) >= 0x1p-14F && std::fabs(single) < 0x1p16F &&
                           std::bit_cast<std::uint32_t>(single) % (1U << 13) == 0;
    if (!std::isfinite(number) || number == 0 || (single == number && fits_half)) {
      put(cbor_encode_half, single);
    } else if (single == number) {
      put(cbor_encode_single, single);
    } else {
      put(cbor_encode_double, number);
    }
  }

  void write(const Value& value) {
    switch (value.kind()) {
    case Kind::Bool: put(cbor_encode_bool, value.as_bool()); break;
    case Kind::Int:
      value.as_int() < 0 ? put(cbor_encode_negint, -1 - value.as_int())
                         : put(cbor_encode_uint, value.as_int());
      break;
    case Kind::Float: write_float(value.as_float()); break;
    case Kind::Str:
      put(cbor_encode_string_start, value.as_text().size());
      bytes += value.as_text();
      break;
    case Kind::Bytes:
      put(cbor_encode_bytestring_start, value.as<Bytes>().size());
      bytes += value.as<Bytes>().view();
      break;
    case Kind::Array:
      put(cbor_encode_array_start, value.as<Array>().size());
      std::ranges::for_each(value.as<Array>(), [&](const Value& item) { write(item); });
      break;
    case Kind::Dict:
      put(cbor_encode_map_start, value.as<Dict>().size());
      for (const Dict::Entry& entry : value.as<Dict>()) {
        write(entry.key);
        write(entry.value);
      }
      break;
    default: put(cbor_encode_null); break;
    }
  }
};

} // namespace

Value read_cbor(const Loaded& source) {
  return at(source.span, [&] { return CborReader(source.data).read(); });
}

Value read_typed_cbor(Engine& engine, const Bytes& data) {
  return CborReader(data, &engine).read();
}

std::string write_cbor(const Value& plain) {
  CborWriter writer;
  writer.write(plain);
  return std::move(writer.bytes);
}

} // namespace quoin::plugins
