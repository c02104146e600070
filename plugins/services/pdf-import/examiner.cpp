// The rules are those of ISO 19005 on graphics, colour and fonts, of which ISO 14289 shares the
// last. Whatever would need more than a look at the objects to be judged counts as an obstacle.

#include "examiner.h"

#include "foreign_font.h"

#include <quoin/helpers/icc.h>
#include <quoin/unicode.h>

#include <set>

namespace quoin::plugins {
namespace {

bool is_listed(std::string_view word, std::string_view list) {
  return concat(' ', list, ' ').find(concat(' ', word, ' ')) != std::string::npos;
}

constexpr std::string_view known_operators =
    "m l c v y h re S s f F f* B B* b b* n W W* q Q cm w J j M d ri i gs g G rg RG k K cs CS sc SC "
    "scn SCN sh Do BI ID EI BT ET Tc Tw Tz TL Tf Tr Ts Td TD Tm T* Tj TJ ' \" d0 d1 BX EX";
constexpr std::string_view rendering_intents =
    "/RelativeColorimetric /AbsoluteColorimetric /Perceptual /Saturation";
constexpr std::string_view blend_modes =
    "/Normal /Compatible /Multiply /Screen /Overlay /Darken /Lighten /ColorDodge /ColorBurn "
    "/HardLight /SoftLight /Difference /Exclusion /Hue /Saturation /Color /Luminosity";

class Examiner {
public:
  explicit Examiner(PdfImporter::Demands demands) : demands_(demands) {}

  void run(const QPDFObjectHandle& form) {
    for (waiting_ = {form}; !waiting_.empty();) {
      const QPDFObjectHandle next = waiting_.back();
      waiting_.pop_back();
      examine_value(next);
    }
  }

private:
  bool is_archival() const { return demands_.archive_part != 0; }

  void examine_value(QPDFObjectHandle value) {
    if (value.isIndirect() && !seen_.insert(value.getObjGen()).second) {
      return;
    }
    if (value.isName()) {
      examine_name(value.getName());
    } else if (value.isString()) {
      examine_string(value.getStringValue());
    } else if (value.isInteger()) {
      require(std::abs(value.getNumericValue()) <= INT32_MAX, "numbers that are too large");
    } else if (value.isStream() || value.isDictionary()) {
      examine_dictionary(value);
    } else if (value.isArray() && value.getArrayNItems() == 2 &&
               value.getArrayItem(0).isNameAndEquals("/ICCBased")) {
      examine_profile(value.getArrayItem(1));
    }
    std::ranges::copy(members_of(value.isStream() ? value.getDict() : value),
                      std::back_inserter(waiting_));
  }

  void examine_name(std::string_view name) const {
    constexpr std::size_t longest_name = 127;
    if (is_archival()) {
      require(!is_listed(name, "/DeviceCMYK /CMYK"), "CMYK colours");
      require(!is_listed(name, "/Separation /DeviceN"), "spot colours");
      require(!is_listed(name, "/LZWDecode /LZW /JPXDecode /Crypt"), "data in LZW or JPEG 2000");
      require(name.size() <= longest_name && !find_invalid_utf8(name), "an invalid name");
    }
  }

  void examine_string(std::string_view bytes) const {
    constexpr std::size_t longest_string = 32'767;
    require(!is_archival() || bytes.size() <= longest_string, "a string that is too long");
  }

  void examine_profile(QPDFObjectHandle stream) const {
    const std::string profile = data_of(stream);
    QPDFObjectHandle channels = entry_of(stream, "/N");
    const auto suits = [&](const char* space, int count) {
      return profile.substr(16, 4) == space && channels.getIntValue() == count;
    };
    require(!is_archival() ||
                (!profile.empty() && is_archival_profile(profile, demands_.archive_part) &&
                 (suits("GRAY", 1) || suits("RGB ", 3) || suits("CMYK", 4))),
            "an unsuitable colour profile");
  }

  void examine_dictionary(QPDFObjectHandle object) {
    QPDFObjectHandle entries = object.isStream() ? object.getDict() : object;
    for (const char* key : {"/Metadata", "/PieceInfo", "/Properties", "/OC", "/AF", "/OPI",
                            "/Alternates", "/CharSet", "/CIDSet", "/PTEX.InfoDict"}) {
      entries.removeKey(key);
    }
    QPDFObjectHandle subtype = entries.getKey("/Subtype");
    require(!(object.isStream() && (entries.hasKey("/Ref") || entries.hasKey("/F"))),
            "a reference to another file");
    if (is_archival()) {
      examine_for_archive(entries);
    }
    if (subtype.isNameAndEquals("/Type3")) {
      for (const QPDFObjectHandle& glyph : members_of(entries.getKey("/CharProcs"))) {
        examine_content(glyph, entries.getKey("/Resources"));
      }
    } else if (object.isStream() &&
               (subtype.isNameAndEquals("/Form") || entries.hasKey("/PatternType"))) {
      examine_content(object, entries.getKey("/Resources"));
    }
  }

  void examine_for_archive(QPDFObjectHandle entries) const {
    for (const auto& [key, shared] : entries.getDictAsMap()) {
      QPDFObjectHandle value = shared;
      const std::string name = value.isName() ? value.getName() : "";
      // A soft mask's transfer function is none for a device.
      if (is_listed(key, "/TR /TR2 /HT /HTP /HTO") && !entries.hasKey("/G")) {
        require(is_listed(name, "/Identity /Default"), "settings for a particular printer");
        entries.removeKey(key);
      } else if (key == "/Interpolate") {
        entries.removeKey(key);
      }
      require(!is_listed(key, "/OP /op") || !value.isBool() || !value.getBoolValue(),
              "overprinting");
      require(key != "/BM" || is_listed(name, blend_modes), "an unknown blend mode");
      require(!is_listed(key, "/RI /Intent") || is_listed(name, rendering_intents),
              "an unknown rendering intent");
      require(key != "/PS" && !(key.starts_with("/Subtype") && name == "/PS"), "PostScript");
      require(key != "/BitsPerComponent" || demands_.archive_part != 1 || value.unparse() != "16",
              "a picture of 16 bits");
    }
  }

  void examine_operation(const PdfOperation& operation, const QPDFObjectHandle& resources) const {
    require(is_listed(operation.name, known_operators), "an unknown operator");
    for (const QPDFTokenizer::Token& token : operation.operands) {
      if (token.getType() == QPDFTokenizer::tt_name) {
        examine_name(token.getValue());
      } else if (token.getType() == QPDFTokenizer::tt_string) {
        examine_string(token.getValue());
      }
      require(token.getType() != QPDFTokenizer::tt_bad, "damaged content");
      require(!is_archival() || operation.name != "ID" ||
                  !is_listed(token.getValue(), "/Interpolate /Intent"),
              "an inline picture with settings that are not checked");
    }
    if (!is_archival()) {
      return;
    }
    require(!operation.is_among({"k", "K"}), "CMYK colours");
    require(operation.name != "ID" || operation.written.find("/I true") == std::string::npos,
            "an inline picture that asks to be smoothed");
    require(operation.name != "ri" || is_listed(operation.operand(0), rendering_intents),
            "an unknown rendering intent");
    const std::string last = operation.operand(operation.operands.size() - 1);
    const char* const kind =
        operation.name == "Do"                                        ? "/XObject"
        : operation.name == "gs"                                      ? "/ExtGState"
        : operation.name == "sh"                                      ? "/Shading"
        : operation.is_among({"scn", "SCN"}) && last.starts_with('/') ? "/Pattern"
        : operation.is_among({"cs", "CS"}) && !is_listed(last, "/DeviceGray /DeviceRGB /Pattern")
            ? "/ColorSpace"
            : nullptr;
    require(kind == nullptr || !entry_of(entry_of(resources, kind), last).isNull(),
            "content without its resources");
  }

  void examine_content(QPDFObjectHandle stream, const QPDFObjectHandle& resources) {
    // The page on which the image stands needs some of the 28 levels.
    constexpr std::size_t deepest_state = 24;
    require(stream.isStream(), "damaged content");
    std::string unmarked;
    std::vector<const ForeignFont*> fonts{nullptr};
    for_each_operation(stream, [&](const PdfOperation& operation) {
      if (operation.is_among({"BMC", "BDC", "EMC", "MP", "DP"})) {
        unmarked += '\n';
        return;
      }
      unmarked += operation.written;
      examine_operation(operation, resources);
      if (operation.name == "q") {
        fonts.push_back(fonts.back());
        require(!is_archival() || fonts.size() <= deepest_state,
                "content that is nested too deeply");
      } else if (operation.name == "Q" && fonts.size() > 1) {
        fonts.pop_back();
      } else if (operation.name == "Tf") {
        fonts.back() = &font_of(entry_of(entry_of(resources, "/Font"), operation.operand(0)));
      } else if (operation.is_among({"Tj", "TJ", "'", "\""})) {
        require(fonts.back() != nullptr, "text without a font of its own");
        for (const QPDFTokenizer::Token& token : operation.operands) {
          fonts.back()->examine(token.getType() == QPDFTokenizer::tt_string ? token.getValue()
                                                                            : "");
        }
      }
    });
    stream.replaceStreamData(unmarked + '\n', QPDFObjectHandle::newNull(),
                             QPDFObjectHandle::newNull());
  }

  const ForeignFont& font_of(QPDFObjectHandle dictionary) {
    require(dictionary.isDictionary(), "content without its resources");
    return fonts_.try_emplace(dictionary.unparse(), dictionary, demands_).first->second;
  }

  PdfImporter::Demands demands_;
  std::vector<QPDFObjectHandle> waiting_;
  std::set<QPDFObjGen> seen_;
  std::map<std::string, ForeignFont> fonts_;
};

} // namespace

std::string make_conforming(const QPDFObjectHandle& form, PdfImporter::Demands demands) {
  try {
    Examiner(demands).run(form);
    return "";
  } catch (const Obstacle& obstacle) {
    return obstacle.what;
  }
}

} // namespace quoin::plugins
