// libharu numbers the objects and writes them. Its typed values are large and have low limits, so
// each dictionary gets its entries and its stream from a callback while it is written. Its offsets
// end at 2 GiB, so the cross-reference table is written here.

#include "file.h"
#include "pretty.h"

#include <hpdf_objects.h>

#include <deque>

namespace quoin::plugins::pdf {
namespace {

constexpr std::size_t output_chunk_bytes = std::size_t{1} << 16;
constexpr HPDF_UINT pool_block_bytes = 1U << 16;
constexpr HPDF_UINT32 object_number_mask = 0xFFFFFF;
constexpr std::size_t offset_digits = 10;
constexpr std::size_t largest_offset = 9'999'999'999;

} // namespace

class File::Objects {
public:
  struct Body {
    Objects* owner = nullptr;
    std::string entries;
    SharedBytes stream;
    /// For a series, which starts at the object `first`.
    SeriesWriter series;
    std::uint32_t first = 0;
  };

  explicit Objects(bool is_pretty) : is_pretty_(is_pretty) {
    HPDF_Error_Init(&error_, nullptr);
    memory_.reset(checked(HPDF_MMgr_New(&error_, pool_block_bytes, nullptr, nullptr)));
    table_ = checked(HPDF_Xref_New(memory_.get(), 0));
  }

  Body& new_body() { return bodies_.emplace_back(Body{this}); }

  Object add(Body& body) {
    HPDF_Dict dictionary = checked(HPDF_Dict_New(memory_.get()));
    attach(dictionary, body);
    // The table would otherwise grow by a fixed step, in quadratic time.
    table_->entries->items_per_block = std::max<HPDF_UINT>(table_->entries->count, 256);
    if (HPDF_Xref_Add(table_, dictionary) != HPDF_OK) {
      throw Error("the document needs more objects than a PDF file can hold")
          .hint("export it in parts, or without tags");
    }
    return static_cast<Object>(dictionary->header.obj_id & object_number_mask);
  }

  Body& body_of(Object object) {
    void* dictionary = HPDF_Xref_GetEntry(table_, static_cast<HPDF_UINT>(object))->obj;
    return *static_cast<Body*>(static_cast<HPDF_Dict>(dictionary)->attr);
  }

  void save(std::string_view header, std::string_view trailer, Output& output) {
    output_ = &output;
    const HPDF_Stream sink = checked(HPDF_CallbackWriter_New(memory_.get(), receive, this));
    const HPDF_UINT count = table_->entries->count;
    std::string table = concat("xref\n0 ", count, "\n0000000000 65535 f \n");
    send(header);
    for (HPDF_UINT number = 1; number < count; ++number) {
      const std::string offset = std::to_string(checked_offset());
      table.append(offset_digits - offset.size(), '0').append(offset).append(" 00000 n \n");
      send(std::to_string(number) + " 0 obj\n");
      write_object(static_cast<HPDF_Dict>(HPDF_Xref_GetEntry(table_, number)->obj), sink);
      send(is_pretty_ ? "\nendobj\n\n" : "\nendobj\n");
    }
    const std::size_t table_offset = checked_offset();
    const std::string entries = compose("/Size", count, trailer);
    send(table);
    send(concat("trailer\n<<\n", is_pretty_ ? laid_out(entries) : entries, ">>\nstartxref\n",
                table_offset, "\n%%EOF\n"));
    output.write(chunk_);
  }

private:
  template <class T> static T* checked(T* made) {
    if (made == nullptr) {
      throw std::bad_alloc();
    }
    return made;
  }

  static void attach(HPDF_Dict dictionary, Body& body) {
    dictionary->attr = &body;
    dictionary->write_fn = write_entries;
    dictionary->after_write_fn = write_stream;
  }

  /// Runs `action` inside a callback, out of which no exception may travel.
  template <class F> HPDF_STATUS guarded(const F& action) noexcept {
    try {
      action();
      return HPDF_OK;
    } catch (...) {
      failure_ = std::current_exception();
      return HPDF_FILE_IO_ERROR;
    }
  }

  std::size_t checked_offset() const {
    if (offset_ > largest_offset) {
      throw Error("the PDF file would be larger than 10 GB").hint("export it in parts");
    }
    return offset_;
  }

  void send(std::string_view bytes) {
    offset_ += bytes.size();
    if (chunk_.size() + bytes.size() >= output_chunk_bytes) {
      output_->write(chunk_);
      chunk_.clear();
    }
    if (bytes.size() >= output_chunk_bytes) {
      output_->write(bytes);
    } else {
      chunk_ += bytes;
    }
  }

  void write_object(HPDF_Dict dictionary, HPDF_Stream sink) {
    const bool is_written = HPDF_Dict_Write(dictionary, sink, nullptr) == HPDF_OK;
    if (failure_) {
      std::rethrow_exception(failure_);
    }
    if (!is_written) {
      throw Error(concat("libharu could not write the PDF file (its error ", error_.error_no, ')'));
    }
  }

  static HPDF_STATUS write_entries(HPDF_Dict dictionary, HPDF_Stream /*sink*/) {
    const Body& body = *static_cast<const Body*>(dictionary->attr);
    Objects& self = *body.owner;
    return self.guarded([&] {
      self.scratch_ = body.entries;
      if (body.series) {
        body.series((dictionary->header.obj_id & object_number_mask) - body.first, self.scratch_);
      } else if (body.stream) {
        write(self.scratch_, "/Length", body.stream->size());
      }
      if (self.is_pretty_) {
        self.scratch_ = laid_out(self.scratch_);
      }
      self.send(self.scratch_);
    });
  }

  static HPDF_STATUS write_stream(HPDF_Dict dictionary) {
    const Body& body = *static_cast<const Body*>(dictionary->attr);
    Objects& self = *body.owner;
    return self.guarded([&] {
      if (body.stream) {
        self.send("\nstream\n");
        self.send(*body.stream);
        self.send("\nendstream");
      }
    });
  }

  static HPDF_STATUS receive(HPDF_Stream sink, const HPDF_BYTE* data, HPDF_UINT size) {
    Objects& self = *static_cast<Objects*>(sink->attr);
    return self.guarded([&] { self.send({reinterpret_cast<const char*>(data), size}); });
  }

  bool is_pretty_;
  HPDF_Error_Rec error_{};
  /// A pool, whose end frees all of libharu's objects.
  std::unique_ptr<HPDF_MMgr_Rec, decltype(&HPDF_MMgr_Free)> memory_{nullptr, HPDF_MMgr_Free};
  HPDF_Xref table_ = nullptr;
  std::deque<Body> bodies_;
  Output* output_ = nullptr;
  std::size_t offset_ = 0;
  std::string chunk_;
  std::string scratch_;
  std::exception_ptr failure_;
};

File::File(Engine& engine, DeflatedStreams& known)
    : compressor_(engine, known),
      is_pretty_(engine.library().setting("exporters.pdf.pretty") == Value(true)),
      objects_(std::make_unique<Objects>(is_pretty_)) {}

File::~File() = default;

Object File::reserve() { return objects_->add(objects_->new_body()); }

void File::define(Object object, std::string entries) {
  inspect(entries);
  fingerprint_ = mix(fingerprint_, hash_bytes(entries));
  objects_->body_of(object).entries = std::move(entries);
}

void File::define(Object object, std::string entries, std::string encoded) {
  define(object, std::move(entries), std::make_shared<const std::string>(std::move(encoded)));
}

void File::define(Object object, std::string entries, SharedBytes encoded) {
  define(object, std::move(entries));
  fingerprint_ = mix(fingerprint_, hash_bytes(*encoded));
  objects_->body_of(object).stream = std::move(encoded);
}

Object File::add(std::string entries) {
  const Object object = reserve();
  define(object, std::move(entries));
  return object;
}

Object File::add_encoded(std::string entries, std::string encoded) {
  const Object object = reserve();
  define(object, std::move(entries), std::move(encoded));
  return object;
}

Object File::add_deflated(std::string entries, std::string data) {
  const Object object = reserve();
  define_deflated(object, std::move(entries), std::move(data));
  return object;
}

void File::define_deflated(Object object, std::string entries, std::string data) {
  define(object, std::move(entries) + "/Filter/FlateDecode");
  waiting_objects_.push_back(object);
  compressor_.add(std::move(data));
}

Object File::add_text(std::string entries, std::string text) {
  inspect(text);
  return is_pretty_ ? add_encoded(std::move(entries), std::move(text))
                    : add_deflated(std::move(entries), std::move(text));
}

Object File::add_shared(std::string entries) {
  Object& known = shared_[hash_bytes(entries)];
  if (known == Object::None) {
    known = add(std::move(entries));
  }
  return known;
}

Object File::add_series(std::size_t count, SeriesWriter writer) {
  Objects::Body& body = objects_->new_body();
  body.series = [this, writer = std::move(writer)](std::size_t index, std::string& entries) {
    writer(index, entries);
    inspect(entries);
  };
  const Object first = objects_->add(body);
  body.first = static_cast<std::uint32_t>(first);
  for (std::size_t index = 1; index < count; ++index) {
    objects_->add(body);
  }
  return first;
}

void File::deflate_waiting() {
  std::vector<SharedBytes> deflated = compressor_.collect();
  for (std::size_t index = 0; index < deflated.size(); ++index) {
    fingerprint_ = mix(fingerprint_, hash_bytes(*deflated[index]));
    objects_->body_of(waiting_objects_[index]).stream = std::move(deflated[index]);
  }
  waiting_objects_.clear();
}

Hash File::fingerprint() {
  deflate_waiting();
  return fingerprint_;
}

void File::save(std::string_view version, std::string_view trailer, Output& output) {
  deflate_waiting();
  // The second line tells programs that the file is binary.
  objects_->save(concat("%PDF-", version, "\n%\xB7\xBE\xAD\xAA\n"), trailer, output);
}

} // namespace quoin::plugins::pdf
