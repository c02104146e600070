#pragma once

#include <hb.h>

#include <cstdint>
#include <memory>
#include <string_view>

namespace quoin::plugins {

/// Big-endian numbers in font data. Whatever lies past the end reads as zero.
class TableView {
public:
  TableView() = default;
  explicit TableView(std::string_view data) : data_(data) {}

  std::size_t size() const { return data_.size(); }
  bool empty() const { return data_.empty(); }
  std::string_view bytes() const { return data_; }
  TableView from(std::size_t offset) const {
    return offset < size() ? TableView(data_.substr(offset)) : TableView();
  }

  std::uint8_t u8(std::size_t at) const {
    return at < size() ? static_cast<std::uint8_t>(data_[at]) : 0;
  }
  std::uint16_t u16(std::size_t at) const {
    return static_cast<std::uint16_t>(u8(at) << 8 | u8(at + 1));
  }
  std::int16_t i16(std::size_t at) const { return static_cast<std::int16_t>(u16(at)); }
  std::uint32_t u24(std::size_t at) const { return std::uint32_t{u16(at)} << 8 | u8(at + 2); }
  std::uint32_t u32(std::size_t at) const { return std::uint32_t{u16(at)} << 16 | u16(at + 2); }
  double f2dot14(std::size_t at) const { return i16(at) / 16384.0; }
  double fixed(std::size_t at) const { return static_cast<std::int32_t>(u32(at)) / 65536.0; }

private:
  std::string_view data_;
};

template <class T, void (*Destroy)(T*)> struct HarfBuzzDeleter {
  void operator()(T* object) const { Destroy(object); }
};
template <class T, void (*Destroy)(T*)>
using HarfBuzzOwned = std::unique_ptr<T, HarfBuzzDeleter<T, Destroy>>;
using OwnedBlob = HarfBuzzOwned<hb_blob_t, hb_blob_destroy>;
using OwnedFace = HarfBuzzOwned<hb_face_t, hb_face_destroy>;
using OwnedFont = HarfBuzzOwned<hb_font_t, hb_font_destroy>;

inline std::string_view blob_bytes(hb_blob_t* blob) {
  unsigned size = 0;
  const char* data = hb_blob_get_data(blob, &size);
  return {data, size};
}

/// `data` must outlive the result.
inline OwnedBlob borrow_as_blob(std::string_view data) {
  return OwnedBlob(hb_blob_create(data.data(), static_cast<unsigned>(data.size()),
                                  HB_MEMORY_MODE_READONLY, nullptr, nullptr));
}

/// `data` must outlive the result.
inline OwnedFace open_face(std::string_view data, unsigned index) {
  return OwnedFace(hb_face_create(borrow_as_blob(data).get(), index));
}

/// Empty if the face has no such table. It points into the font's data.
inline TableView find_table(hb_face_t* face, const char* tag) {
  const OwnedBlob blob(hb_face_reference_table(face, hb_tag_from_string(tag, 4)));
  return TableView(blob_bytes(blob.get()));
}

} // namespace quoin::plugins
