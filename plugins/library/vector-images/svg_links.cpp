#include "svg_links.h"

#include "canvas.h"

#include <quoin/limits.h>
#include <quoin/operators.h>
#include <quoin/services/vector_image.h>

#include <expat.h>
#include <glib.h>
#define ZLIB_CONST
#include <zlib.h>

namespace quoin::plugins {
namespace {

constexpr std::string_view embedded_webp = "data:image/webp;base64,";

std::string gunzip(std::string_view packed) {
  z_stream stream{.next_in = reinterpret_cast<const Bytef*>(packed.data()),
                  .avail_in = static_cast<uInt>(packed.size())};
  int status = inflateInit2(&stream, MAX_WBITS + 16);
  const Owned<z_stream, inflateEnd> guard(&stream);
  std::string text;
  while (status == Z_OK && text.size() < limits::string_bytes) {
    text.resize(std::min(2 * text.size() + 4096, limits::string_bytes));
    stream.next_out = reinterpret_cast<Bytef*>(text.data()) + stream.total_out;
    stream.avail_out = static_cast<uInt>(text.size() - stream.total_out);
    status = inflate(&stream, Z_NO_FLUSH);
  }
  if (status != Z_STREAM_END) {
    throw Error("this compressed SVG image is damaged or too large");
  }
  text.resize(stream.total_out);
  return text;
}

Loaded unpack_if_needed(const Loaded& source) {
  const bool is_packed = source.data.view().starts_with("\x1F\x8B");
  return is_packed ? Loaded{Bytes(gunzip(source.data.view())), source.span} : source;
}

/// Finds what needs attention in an SVG file.
struct SvgScan {
  struct Link {
    /// The bytes of the start tag.
    std::size_t start;
    std::size_t size;
    std::string target;
  };

  XML_Parser parser;
  std::string root;
  bool has_text = false;
  bool has_text_on_path = false;
  std::vector<Link> links;
  int depth = 0;

  void visit(std::string_view name, const char** attributes) {
    if (++depth > limits::data_depth) {
      XML_StopParser(parser, XML_FALSE);
    }
    root = root.empty() ? name : root;
    has_text = has_text || name.ends_with(" text");
    has_text_on_path = has_text_on_path || name.ends_with(" textPath");
    if (!name.ends_with(" image") && !name.ends_with(" feImage")) {
      return;
    }
    for (; *attributes != nullptr; attributes += 2) {
      const std::string_view key = attributes[0];
      const std::string_view target = attributes[1];
      const bool is_ready = target.empty() || target.starts_with('#') ||
                            (target.starts_with("data:") && !target.starts_with(embedded_webp));
      if ((key == "href" || key.ends_with(" href")) && !is_ready) {
        links.push_back({static_cast<std::size_t>(XML_GetCurrentByteIndex(parser)),
                         static_cast<std::size_t>(XML_GetCurrentByteCount(parser)),
                         std::string(target)});
        return;
      }
    }
  }
};

SvgScan scan_svg(const Loaded& source) {
  const Owned<XML_ParserStruct, XML_ParserFree> parser(XML_ParserCreateNS(nullptr, ' '));
  SvgScan scan{parser.get()};
  XML_SetUserData(parser.get(), &scan);
  XML_SetStartElementHandler(parser.get(),
                             [](void* self, const char* name, const char** attributes) {
                               static_cast<SvgScan*>(self)->visit(name, attributes);
                             });
  XML_SetEndElementHandler(
      parser.get(), [](void* self, const char* /*name*/) { --static_cast<SvgScan*>(self)->depth; });
  if (XML_Parse(parser.get(), reinterpret_cast<const char*>(source.data.data()),
                static_cast<int>(source.data.size()), XML_TRUE) != XML_STATUS_OK) {
    throw source.error_at(std::max<XML_Index>(XML_GetCurrentByteIndex(parser.get()), 0),
                          XML_GetErrorCode(parser.get()) == XML_ERROR_ABORTED
                              ? concat("this SVG image is nested deeper than the limit of ",
                                       limits::data_depth, " levels")
                              : concat("this is not a valid SVG image: ",
                                       XML_ErrorString(XML_GetErrorCode(parser.get()))));
  }
  if (scan.root != "http://www.w3.org/2000/svg svg") {
    throw source.error_at(0, "expected an `svg` element at the root of this image")
        .hint("it needs the attribute `xmlns=\"http://www.w3.org/2000/svg\"`");
  }
  return scan;
}

Bytes load_link(Engine& engine, const Loaded& source, std::string_view target) {
  if (target.starts_with(embedded_webp)) {
    std::string data(target.substr(embedded_webp.size()));
    gsize size = 0;
    if (data.size() > 1) {
      g_base64_decode_inplace(data.data(), &size);
    }
    return Bytes(data.substr(0, size));
  }
  constexpr std::string_view file_scheme = "file://";
  target.remove_prefix(target.starts_with(file_scheme) ? file_scheme.size() : 0);
  if (target.starts_with('/') || target.find("://") != std::string_view::npos) {
    throw Error("only a relative path is allowed");
  }
  const Span origin = source.file != FileId::None ? Span::of_offset(source.file, 0) : source.span;
  return engine.load({Str(target), origin}).data;
}

/// A picture in a form that the renderer reads, which WebP is not.
std::string data_url(Engine& engine, Bytes data) {
  constexpr std::array media_types{"png", "jpeg", "gif", "png", "svg+xml"};
  const ImageFormat format = detect_image_format(data.view()).value_or(ImageFormat::Pixels);
  if (format > ImageFormat::Svg) {
    throw Error("it is not a PNG, JPEG, GIF, WebP or SVG image");
  }
  if (format == ImageFormat::Webp) {
    auto& codec = engine.library().service<RasterCodec>();
    data = Bytes(codec.encode_png(codec.decode(data, format, std::nullopt)->pixels(0, 0)));
  }
  const Owned<char, g_free> encoded(g_base64_encode(data.data(), data.size()));
  return concat("data:image/", media_types.at(static_cast<std::size_t>(format)), ";base64,",
                encoded.get());
}

/// The start tag with another value for its `href`.
std::string with_link(std::string_view tag, std::string_view url) {
  for (std::size_t start = 0, quote = 0;
       (quote = tag.find_first_of("\"'", start)) != std::string_view::npos;) {
    const std::size_t closing = std::min(tag.find(tag[quote], quote + 1), tag.size());
    const std::string_view name = tag.substr(0, tag.find_last_not_of(" \t\r\n=", quote - 1) + 1);
    if (name.ends_with("href")) {
      return concat(tag.substr(0, quote + 1), url, tag.substr(closing));
    }
    start = closing + 1;
  }
  return std::string(tag);
}

} // namespace

std::string unpack_svg(const Loaded& source) {
  const Loaded unpacked = unpack_if_needed(source);
  scan_svg(unpacked);
  return std::string(unpacked.data.view());
}

SelfContainedSvg embed_links(Engine& engine, const Loaded& source) {
  const Loaded unpacked = unpack_if_needed(source);
  const std::string_view text = unpacked.data.view();
  const SvgScan scan = scan_svg(unpacked);
  SelfContainedSvg result{{}, scan.has_text, scan.has_text_on_path};
  std::size_t copied = 0;
  for (const SvgScan::Link& link : scan.links) {
    // The elements that an entity expands to all lie at its reference.
    if (link.start < copied) {
      continue;
    }
    try {
      result.text += concat(text.substr(copied, link.start - copied),
                            with_link(text.substr(link.start, link.size),
                                      data_url(engine, load_link(engine, source, link.target))));
    } catch (const Error& error) {
      throw Error(
          source.span,
          concat("could not load the picture ",
                 repr_text(link.target.starts_with(embedded_webp) ? embedded_webp : link.target),
                 " that this SVG links to: ", error.what()));
    }
    copied = link.start + link.size;
  }
  result.text += text.substr(copied);
  return result;
}

} // namespace quoin::plugins
