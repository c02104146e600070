#pragma once

#include <string_view>

namespace quoin::downloads {

struct DefaultFont {
  const char* file;
  std::string_view sha256;
};

/// As Typst 0.14.2 has them.
inline constexpr DefaultFont default_fonts[] = {
    {"LibertinusSerif-Bold.otf",
     "0264914210ed51b3231ebc92ce529e9f2e166ba9eebf0cd4a579558690a27b64"},
    {"LibertinusSerif-BoldItalic.otf",
     "47a665259f09f554f5d133d7718cdad43ff462c6a6b2328f38023465e62d57ce"},
    {"LibertinusSerif-Italic.otf",
     "9a393d63d6e05f620d3dc0190dfd35a8ede58c0808cf0fc9de7fcb9c723e4c24"},
    {"LibertinusSerif-Regular.otf",
     "fcf06307a77367394fcb0ccb241e59eea70dba3d732be309647611224679c733"},
    {"LibertinusSerif-Semibold.otf",
     "a4b3f28e85881db34695c1f005e4c79233a6caf3a2bd286c9b418c025fb99308"},
    {"LibertinusSerif-SemiboldItalic.otf",
     "397f0d7aba35ae6a988948ae046c14c6b1e0d270fcc6e292b8bc29fd625c6101"},
    {"NewCM10-Bold.otf", "d86a61b9956e038b51d172f0030660caf404e1adf5a3d93266ef1790c37c1a99"},
    {"NewCM10-BoldItalic.otf", "ad0b8aa45ef116f5016d51aeb90aca2a7fa3640a14d3ef9c15b9e74d1a51a041"},
    {"NewCM10-Italic.otf", "ecc561ea03eb21f9623a7c99a6a17e371cf8eddc53039bc347380f40ce6c4d77"},
    {"NewCM10-Regular.otf", "79feac95755b8df2f0be45f55bdaf6c2b3b08f58b1f67518401cf235423e0b84"},
    {"NewCMMath-Bold.otf", "9cf39c5665ca73d4d5921628798126daa7eec4db3b83e0ca617c224d0c0ddd56"},
    {"NewCMMath-Book.otf", "765b14d6f8a8d3e9b319f168cc1b10dd89df38d34108e75b44013904bb173218"},
    {"NewCMMath-Regular.otf", "ad746f5307fed53d8e5d7d201f5054abe73f1f47c51040767d898e3481c6e648"},
};

} // namespace quoin::downloads
