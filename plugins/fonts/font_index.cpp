// The file is a signature, a checksum of the rest, and then for each font file its path, its stamp
// and its faces. Numbers are in the machine's byte order, and text follows its length.
#include "font_index.h"

#include "description.h"
#include "disk.h"
#include <algorithm>

namespace quoin::plugins {
namespace {

/// The number changes with the format, and with the way in which fonts are described.
constexpr std::string_view index_signature = "quoin font index 3\n";

enum FaceTrait : std::uint8_t { Monospace = 1, Serif = 2, Math = 4, Variable = 8 };

template <class T> void put_number(std::string& output, T number) {
  output.append(reinterpret_cast<const char*>(&number), sizeof number);
}

void put_text(std::string& output, std::string_view text) {
  put_number(output, static_cast<std::uint32_t>(text.size()));
  output += text;
}

std::string_view take_bytes(std::string_view& input, std::size_t size) {
  const std::string_view taken = input.substr(0, size);
  input.remove_prefix(taken.size());
  return taken;
}

template <class T> T take_number(std::string_view& input) {
  T number{};
  take_bytes(input, sizeof number).copy(reinterpret_cast<char*>(&number), sizeof number);
  return number;
}

std::string_view take_text(std::string_view& input) {
  return take_bytes(input, take_number<std::uint32_t>(input));
}

void put_face(std::string& output, const FaceDescription& face) {
  const FontInfo& info = face.info;
  put_text(output, info.family);
  put_text(output, face.joint_family);
  put_text(output, face.coverage);
  put_number(output, static_cast<std::uint16_t>(info.axes.size()));
  for (const FontAxis& axis : info.axes) {
    put_number(output, axis);
  }
  put_number(output, info.variant.style);
  put_number(output, info.variant.weight);
  put_number(output, info.variant.stretch);
  put_number<std::uint8_t>(output, (info.is_monospace ? Monospace : 0) |
                                       (info.is_serif ? Serif : 0) | (info.is_math ? Math : 0) |
                                       (info.is_variable ? Variable : 0));
  put_number(output, face.index);
}

std::vector<IndexedFace> take_faces(std::string_view input) {
  std::vector<IndexedFace> faces;
  while (!input.empty()) {
    IndexedFace& face = faces.emplace_back();
    face.family = take_text(input);
    face.joint_family = take_text(input);
    face.coverage = take_text(input);
    face.axes.resize(take_number<std::uint16_t>(input));
    std::ranges::generate(face.axes, [&] { return take_number<FontAxis>(input); });
    face.variant.style = take_number<FontStyle>(input);
    face.variant.weight = take_number<std::uint16_t>(input);
    face.variant.stretch = take_number<std::uint16_t>(input);
    face.traits = take_number<std::uint8_t>(input);
    face.index = take_number<unsigned>(input);
  }
  return faces;
}

} // namespace

bool IndexedFace::is_monospace() const { return (traits & Monospace) != 0; }
bool IndexedFace::is_serif() const { return (traits & Serif) != 0; }

FontInfo IndexedFace::info() const {
  return {std::string(family),      variant, is_monospace(), is_serif(), (traits & Math) != 0,
          (traits & Variable) != 0, axes};
}

FontIndex::FontIndex(std::string path) : path_(std::move(path)), stored_(map_file(path_)) {
  std::string_view input = stored_ ? stored_->view() : std::string_view();
  if (take_bytes(input, index_signature.size()) != index_signature) {
    return;
  }
  if (const auto checksum = take_number<Hash>(input); checksum != hash_bytes(input)) {
    return;
  }
  while (!input.empty()) {
    const Entry entry{take_text(input), take_number<Hash>(input), take_text(input)};
    entries_[hash_bytes(entry.path)] = entry;
  }
}

std::vector<IndexedFace> FontIndex::faces_in_file(const std::string& path) {
  const Hash stamp = file_stamp(path);
  if (stamp == 0) {
    return {};
  }
  Entry& entry = entries_[hash_bytes(path)];
  if (entry.stamp != stamp) {
    const std::optional<Bytes> data = map_file(path);
    if (!data) {
      return {};
    }
    entry = {learned_.emplace_back(path), stamp, describe(data->view())};
    changed_ = true;
  }
  return take_faces(entry.faces);
}

std::vector<IndexedFace> FontIndex::faces_in_data(std::string_view data) {
  return take_faces(describe(data));
}

std::string_view FontIndex::describe(std::string_view data) {
  std::string& encoded = learned_.emplace_back();
  for (const FaceDescription& face : describe_faces(data)) {
    put_face(encoded, face);
  }
  return encoded;
}

void FontIndex::save() {
  if (!std::exchange(changed_, false)) {
    return;
  }
  // Files that this run did not ask for stay listed: another project may use other folders.
  std::string body;
  entries_.for_each([&](const Entry& entry) {
    if (entry.stamp != 0 && entry.stamp == file_stamp(std::string(entry.path))) {
      put_text(body, entry.path);
      put_number(body, entry.stamp);
      put_text(body, entry.faces);
    }
  });
  std::string output(index_signature);
  put_number(output, hash_bytes(body));
  replace_file(path_, output + body);
}

} // namespace quoin::plugins
